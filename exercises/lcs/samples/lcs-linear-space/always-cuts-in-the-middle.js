// expect {"verdict":"wrong-answer","mistake":"one-pass"}
function hirschberg(a, b) {
  if (a.length === 0 || b.length === 0) return "";
  if (a.length === 1) return b.includes(a) ? a : "";
  if (b.length === 1) return a.includes(b) ? b : "";
  const i = Math.floor(a.length / 2);
  const j = Math.floor(b.length / 2);
  return hirschberg(a.slice(0, i), b.slice(0, j)) + hirschberg(a.slice(i), b.slice(j));
}
