// expect {"verdict":"wrong-answer","mistake":"wrong-neighbour"}
function lcsMemo(s, t) {
  const known = new Map();
  const from = (i, j) => {
    if (i === s.length || j === t.length) return 0;
    const key = i * (t.length + 1) + j;
    if (!known.has(key)) known.set(key, s[i] === t[j] ? 1 + from(i, j + 1) : Math.max(from(i + 1, j), from(i, j + 1)));
    return known.get(key);
  };
  return from(0, 0);
}
