// expect {"verdict":"accepted","time":"n^2","space":"1"}
// slide one string along the other and count matches in a row, no table needed
function longestCommonSubstring(s, t) {
  let longest = 0;
  for (let shift = 1 - s.length; shift < t.length; shift++) {
    let streak = 0;
    for (let i = Math.max(0, -shift); i < s.length && i + shift < t.length; i++) {
      streak = s[i] === t[i + shift] ? streak + 1 : 0;
      if (streak > longest) longest = streak;
    }
  }
  return longest;
}
