// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
function longestCommonSubsequence(s, t) {
  const memo = Array.from(s, () => Array(t.length).fill(null));
  return (function rest(i, j) {
    if (i === s.length || j === t.length) return '';
    if (memo[i][j] !== null) return memo[i][j];
    if (s[i] === t[j]) return (memo[i][j] = s[i] + rest(i + 1, j + 1));
    const dropS = rest(i + 1, j), dropT = rest(i, j + 1);
    return (memo[i][j] = dropS.length > dropT.length ? dropS : dropT);
  })(0, 0);
}
