// expect {"verdict":"wrong-answer","mistake":"stale-state"}
let dp = Array.from({ length: 130 }, () => Array(130).fill(-1));

function lookup(p, i, j) {
  if (i == j) return 0;
  if (dp[i][j] != -1) return dp[i][j];
  let ans = Infinity;
  for (let k = i; k < j; k++) ans = Math.min(ans, lookup(p, i, k) + lookup(p, k + 1, j) + p[i - 1] * p[k] * p[j]);
  return (dp[i][j] = ans);
}

function matrixChainMultiplication(p) {
  return lookup(p, 1, p.length - 1);
}

console.log(matrixChainMultiplication([50, 20, 1, 10, 100]));
