// expect {"verdict":"wrong-answer","mistake":"greedy"}
function longestCommonSubsequence(a, b) {
  let count = 0;
  let from = 0;
  for (const ch of a) {
    const found = b.indexOf(ch, from);
    if (found !== -1) {
      count++;
      from = found + 1;
    }
  }
  return count;
}
console.log(longestCommonSubsequence("ace", "abcde")); // 3, works!
