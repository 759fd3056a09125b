// expect {"verdict":"wrong-answer","mistake":"split-range"}
function matrixChainOrder(p) {
  const best = p.map(() => []);
  for (let j = 1; j < p.length; j++) {
    best[j][j] = [0, `A${j}`];
    for (let i = j - 1; i > 0; i--) {
      best[i][j] = [Infinity, ''];
      // either the first or the last matrix is multiplied in last
      for (const k of [i, j - 1]) {
        const [lc, lt] = best[i][k], [rc, rt] = best[k + 1][j];
        const c = lc + rc + p[i - 1] * p[k] * p[j];
        if (c < best[i][j][0]) best[i][j] = [c, `(${lt}${rt})`];
      }
    }
  }
  return best[1][p.length - 1][1];
}
