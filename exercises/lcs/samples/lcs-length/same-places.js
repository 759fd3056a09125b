// expect {"verdict":"wrong-answer","mistake":"one-pass"}
function lcsLength(x, y) {
  let same = 0;
  for (let i = 0; i < Math.min(x.length, y.length); i++) if (x[i] === y[i]) same++;
  return same;
}
