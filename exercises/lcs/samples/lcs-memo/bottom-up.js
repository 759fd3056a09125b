// expect {"verdict":"wrong-technique","time":"n^2","space":"n^2"}
function lcsMemo(x, y) {
  // memo[i][j] remembers the answer for the first i and j letters
  const memo = [Array(y.length + 1).fill(0)];
  for (let i = 1; i <= x.length; i++) {
    memo[i] = [0];
    for (let j = 1; j <= y.length; j++) {
      memo[i][j] = x[i - 1] === y[j - 1] ? memo[i - 1][j - 1] + 1 : Math.max(memo[i - 1][j], memo[i][j - 1]);
    }
  }
  return memo[x.length][y.length];
}
