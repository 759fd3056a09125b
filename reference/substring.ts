/** `table[i][j]` is the length of the longest common suffix of the first i characters of x and the first j of y. */
export function substringTable(x: string, y: string): number[][] {
  const table = Array.from({ length: x.length + 1 }, () => new Array<number>(y.length + 1).fill(0));
  for (let i = 1; i <= x.length; i++) {
    for (let j = 1; j <= y.length; j++) {
      if (x[i - 1] === y[j - 1]) table[i][j] = table[i - 1][j - 1] + 1;
    }
  }
  return table;
}

/** One longest common substring: it ends at the table's largest cell. */
export function longestCommonSubstring(x: string, y: string): string {
  const table = substringTable(x, y);
  let length = 0;
  let end = 0;
  for (let i = 1; i <= x.length; i++) {
    for (let j = 1; j <= y.length; j++) {
      if (table[i][j] > length) [length, end] = [table[i][j], i];
    }
  }
  return x.slice(end - length, end);
}

/** The length of a longest common substring. */
export function substringLength(x: string, y: string): number {
  return longestCommonSubstring(x, y).length;
}
