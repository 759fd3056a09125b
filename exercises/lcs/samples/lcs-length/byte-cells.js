// expect {"verdict":"wrong-answer","mistake":"narrow-type"}
function lcsLength(x, y) {
  // bytes keep the table small
  const t = Array.from({ length: x.length + 1 }, () => new Uint8Array(y.length + 1));
  for (let i = 0; i < x.length; i++)
    for (let j = 0; j < y.length; j++)
      t[i + 1][j + 1] = x[i] === y[j] ? t[i][j] + 1 : Math.max(t[i][j + 1], t[i + 1][j]);
  return t[x.length][y.length];
}
