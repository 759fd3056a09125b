// expect {"verdict":"accepted","time":"n^3","space":"n^2"}
function matrixChainOrder(p) {
  const M = p.map(() => Array(p.length).fill(0));
  for (let b = 2; b < p.length; b++) {
    for (let a = b - 2; a >= 0; a--) {
      M[a][b] = Number.POSITIVE_INFINITY;
      for (let c = a + 1; c < b; c++) M[a][b] = Math.min(M[a][b], M[a][c] + M[c][b] + p[a] * p[c] * p[b]);
    }
  }
  console.log("Fewest multiplications:", M[0][p.length - 1]);
}
