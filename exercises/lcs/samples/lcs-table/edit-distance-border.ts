// expect {"verdict":"wrong-answer","mistake":"base-case"}
export function lcsTable(x: string, y: string): number[][] {
  const d: number[][] = [];
  for (let i = 0; i <= x.length; i++) d[i] = [i];
  for (let j = 0; j <= y.length; j++) d[0][j] = j;
  for (let i = 1; i <= x.length; i++)
    for (let j = 1; j <= y.length; j++)
      d[i][j] = x[i - 1] === y[j - 1] ? d[i - 1][j - 1] + 1 : Math.max(d[i - 1][j], d[i][j - 1]);
  return d;
}
