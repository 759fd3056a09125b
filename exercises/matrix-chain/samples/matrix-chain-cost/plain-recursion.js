// expect {"verdict":"too-slow","time":"exponential","space":"unknown","mistake":"no-memo"}
function tryAll(p, i, j) {
  if (i >= j) return 0;
  let least = Infinity;
  for (let k = i; k < j; k++) {
    least = Math.min(least, tryAll(p, i, k) + tryAll(p, k + 1, j) + p[i - 1] * p[k] * p[j]);
  }
  return least;
}

function matrixChainOrder(p) {
  return tryAll(p, 1, p.length - 1);
}
