// expect {"verdict":"wrong-answer","mistake":"split-range"}
// call as mcm(p, 1, p.length - 1, {})
function mcm(p, i, j, memo) {
  if (i === j) return 0;
  const key = i + ":" + j;
  if (key in memo) return memo[key];
  memo[key] = Infinity;
  for (let k = i; k < Math.max(j - 1, i + 1); k++) {
    memo[key] = Math.min(memo[key], mcm(p, i, k, memo) + mcm(p, k + 1, j, memo) + p[i - 1] * p[k] * p[j]);
  }
  return memo[key];
}
