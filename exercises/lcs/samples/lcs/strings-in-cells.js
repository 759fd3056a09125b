// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
function longestCommonSubsequence(str1, str2) {
  const best = Array(str1.length + 1).fill(null).map(() => Array(str2.length + 1).fill(''));
  for (let i = 1; i <= str1.length; i++) {
    for (let j = 1; j <= str2.length; j++) {
      if (str1[i - 1] === str2[j - 1]) {
        best[i][j] = best[i - 1][j - 1] + str1[i - 1];
      } else {
        const up = best[i - 1][j], left = best[i][j - 1];
        best[i][j] = up.length > left.length ? up : left;
      }
    }
  }
  return best[str1.length][str2.length];
}

console.log(longestCommonSubsequence('ABCBDAB', 'BDCABA'));
