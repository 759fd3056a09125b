// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
export function lcsMemo(x: string, y: string): number {
  const memo: number[][] = Array.from({ length: x.length + 1 }, () => new Array<number>(y.length + 1).fill(-1));
  function solve(i: number, j: number): number {
    if (i === 0 || j === 0) return 0;
    if (memo[i][j] >= 0) return memo[i][j];
    memo[i][j] = x[i - 1] === y[j - 1] ? solve(i - 1, j - 1) + 1 : Math.max(solve(i - 1, j), solve(i, j - 1));
    return memo[i][j];
  }
  return solve(x.length, y.length);
}
