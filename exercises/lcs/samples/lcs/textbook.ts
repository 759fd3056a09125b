// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
export function lcs(x: string, y: string): string {
  const c: number[][] = Array.from({ length: x.length + 1 }, () => new Array<number>(y.length + 1).fill(0));
  for (let i = 1; i <= x.length; i++) {
    for (let j = 1; j <= y.length; j++) {
      c[i][j] = x[i - 1] === y[j - 1] ? c[i - 1][j - 1] + 1 : Math.max(c[i - 1][j], c[i][j - 1]);
    }
  }
  const letters: string[] = [];
  let i = x.length;
  let j = y.length;
  while (i > 0 && j > 0) {
    if (x[i - 1] === y[j - 1]) {
      letters.push(x[i - 1]);
      i--;
      j--;
    } else if (c[i - 1][j] >= c[i][j - 1]) i--;
    else j--;
  }
  return letters.reverse().join("");
}
