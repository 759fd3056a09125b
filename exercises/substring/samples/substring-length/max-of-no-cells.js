// expect {"verdict":"wrong-answer","mistake":"empty-input"}
function longestCommonSubstring(s1, s2) {
  const rowMaxima = [];
  let prev = [];
  for (const c of s1) {
    prev = s2.split('').map((d, j) => (c === d ? (prev[j - 1] || 0) + 1 : 0));
    rowMaxima.push(Math.max(...prev));
  }
  return Math.max(...rowMaxima);
}
