// expect {"verdict":"wrong-answer","mistake":"bad-traceback"}
function longestCommonSubstring(first, second) {
  const len = Array.from({ length: first.length + 1 }, () => new Array(second.length + 1).fill(0));
  let maxLen = 0, endsAt = 0;
  for (let i = 1; i <= first.length; i++) {
    for (let j = 1; j <= second.length; j++) {
      if (first[i - 1] === second[j - 1]) len[i][j] = len[i - 1][j - 1] + 1;
      if (len[i][j] > maxLen) {
        maxLen = len[i][j];
        endsAt = j;
      }
    }
  }
  return first.substring(endsAt - maxLen, endsAt);
}
