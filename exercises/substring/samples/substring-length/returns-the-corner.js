// expect {"verdict":"wrong-answer","mistake":"last-cell"}
function longestCommonSubstring(str1, str2) {
  const cell = [...Array(str1.length + 1)].map(() => Array(str2.length + 1).fill(0));
  for (let i = 1; i <= str1.length; i++) {
    for (let j = 1; j <= str2.length; j++) {
      cell[i][j] = str1[i - 1] === str2[j - 1] ? cell[i - 1][j - 1] + 1 : 0;
    }
  }
  return cell[str1.length][str2.length];
}
