// expect {"verdict":"wrong-answer","mistake":"memo-key-collision"}
function longestCommonSubstring(s, t) {
  const known = new Map();
  function runFrom(i, j) {
    if (i === s.length || j === t.length || s[i] !== t[j]) return 0;
    const id = [i, j].join('');
    if (!known.has(id)) known.set(id, 1 + runFrom(i + 1, j + 1));
    return known.get(id);
  }
  let top = 0;
  for (let i = 0; i < s.length; i++) for (let j = 0; j < t.length; j++) top = Math.max(top, runFrom(i, j));
  return top;
}
