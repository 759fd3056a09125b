// expect {"verdict":"wrong-answer","mistake":"reversed"}
export function longestCommonSubstring(x: string, y: string): string {
  const run = Array.from({ length: x.length + 1 }, () => new Uint16Array(y.length + 1));
  let [row, col] = [0, 0];
  for (let i = 1; i <= x.length; i++) {
    for (let j = 1; j <= y.length; j++) {
      if (x[i - 1] === y[j - 1]) run[i][j] = run[i - 1][j - 1] + 1;
      if (run[i][j] > run[row][col]) [row, col] = [i, j];
    }
  }
  const chars: string[] = [];
  for (; run[row][col] > 0; row--, col--) chars.push(x[row - 1]);
  return chars.join("");
}
