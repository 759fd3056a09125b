// expect {"verdict":"too-slow","time":"exponential","space":"unknown","mistake":"no-memo"}
function lcSubstring(s, t, i = s.length, j = t.length, count = 0) {
  if (i === 0 || j === 0) return count;
  const extended = s[i - 1] === t[j - 1] ? lcSubstring(s, t, i - 1, j - 1, count + 1) : count;
  return Math.max(extended, lcSubstring(s, t, i - 1, j, 0), lcSubstring(s, t, i, j - 1, 0));
}
