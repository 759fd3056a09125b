/** `table[i][j]` is the LCS length of the first i characters of x and the first j of y. */
export function lcsTable(x: string, y: string): number[][] {
  const table = Array.from({ length: x.length + 1 }, () => new Array<number>(y.length + 1).fill(0));
  for (let i = 1; i <= x.length; i++) {
    for (let j = 1; j <= y.length; j++) {
      table[i][j] = x[i - 1] === y[j - 1] ? table[i - 1][j - 1] + 1 : Math.max(table[i - 1][j], table[i][j - 1]);
    }
  }
  return table;
}

/** The last row of `lcsTable(x, y)`, computed without keeping the others. */
export function lcsLastRow(x: string, y: string): Int32Array {
  let above = new Int32Array(y.length + 1);
  let row = new Int32Array(y.length + 1);
  for (let i = 1; i <= x.length; i++) {
    for (let j = 1; j <= y.length; j++) {
      row[j] = x[i - 1] === y[j - 1] ? above[j - 1] + 1 : Math.max(above[j], row[j - 1]);
    }
    [above, row] = [row, above];
  }
  return above;
}

/** The length of a longest common subsequence. */
export function lcsLength(x: string, y: string): number {
  return lcsLastRow(x, y)[y.length];
}

/** The length, in O(min(m, n)) space: the rows run along the shorter string. */
export function lcsMinSpace(x: string, y: string): number {
  return x.length < y.length ? lcsLength(y, x) : lcsLength(x, y);
}

/** The length, top-down. The recursion is up to m + n calls deep. */
export function lcsMemo(x: string, y: string): number {
  const width = y.length + 1;
  const memo = new Int32Array((x.length + 1) * width).fill(-1);
  const ofPrefixes = (i: number, j: number): number => {
    if (i === 0 || j === 0) return 0;
    const cell = i * width + j;
    if (memo[cell] < 0) {
      memo[cell] =
        x[i - 1] === y[j - 1] ? ofPrefixes(i - 1, j - 1) + 1 : Math.max(ofPrefixes(i - 1, j), ofPrefixes(i, j - 1));
    }
    return memo[cell];
  };
  return ofPrefixes(x.length, y.length);
}
