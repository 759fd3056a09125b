// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
const lcs = (s1, s2, i = 0, j = 0, memo = {}) => {
  const key = i + ',' + j;
  if (key in memo) return memo[key];
  if (i === s1.length || j === s2.length) return 0;

  if (s1[i] === s2[j]) {
    memo[key] = 1 + lcs(s1, s2, i + 1, j + 1, memo);
  } else {
    memo[key] = Math.max(lcs(s1, s2, i + 1, j, memo), lcs(s1, s2, i, j + 1, memo));
  }
  return memo[key];
};

console.log(lcs('XYXZPQ', 'YXQYXP')); // 4
