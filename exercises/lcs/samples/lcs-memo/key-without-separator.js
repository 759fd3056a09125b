// expect {"verdict":"wrong-answer","mistake":"memo-key-collision"}
function lcs(a, b, i = 0, j = 0, memo = {}) {
  if (i >= a.length || j >= b.length) return 0;
  const key = `${i}${j}`;
  if (memo[key] !== undefined) return memo[key];
  if (a[i] === b[j]) return (memo[key] = 1 + lcs(a, b, i + 1, j + 1, memo));
  return (memo[key] = Math.max(lcs(a, b, i + 1, j, memo), lcs(a, b, i, j + 1, memo)));
}
