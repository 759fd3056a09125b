// expect {"verdict":"wrong-answer","mistake":"repeated-values"}
function lisLength(a) {
  const ending = new Map();
  for (const v of a) {
    const before = [...ending].filter(([other]) => other < v).map(([, size]) => size);
    if (!ending.has(v)) ending.set(v, 1 + Math.max(0, ...before));
  }
  return Math.max(0, ...ending.values());
}
