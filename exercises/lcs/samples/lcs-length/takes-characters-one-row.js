// expect {"verdict":"wrong-answer","mistake":"shared-row"}
function lcs(xs, ys) {
  xs.unshift('');
  ys.unshift('');
  const t = Array(xs.length).fill(ys.map(() => 0));
  for (let i = 1; i < xs.length; i++)
    for (let j = 1; j < ys.length; j++) t[i][j] = xs[i] === ys[j] ? t[i - 1][j - 1] + 1 : Math.max(t[i - 1][j], t[i][j - 1]);
  return t[xs.length - 1][ys.length - 1];
}
