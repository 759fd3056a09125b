// expect {"verdict":"wrong-answer","mistake":"off-by-one"}
function lcsMemo(x, y) {
  const memo = x.split("").map(() => []);
  function f(i, j) {
    if (i <= 0 || j <= 0) return 0;
    if (memo[i][j] === undefined) {
      memo[i][j] = x[i] === y[j] ? f(i - 1, j - 1) + 1 : Math.max(f(i - 1, j), f(i, j - 1));
    }
    return memo[i][j];
  }
  return f(x.length - 1, y.length - 1);
}
