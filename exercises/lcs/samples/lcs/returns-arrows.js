// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
function lcs(X, Y) {
  const c = [], b = [];
  for (let i = 0; i <= X.length; i++) { c.push(Array(Y.length + 1).fill(0)); b.push([]); }
  for (let i = 1; i <= X.length; i++) {
    for (let j = 1; j <= Y.length; j++) {
      if (X[i - 1] === Y[j - 1]) { c[i][j] = c[i - 1][j - 1] + 1; b[i][j] = 'diag'; }
      else if (c[i - 1][j] >= c[i][j - 1]) { c[i][j] = c[i - 1][j]; b[i][j] = 'up'; }
      else { c[i][j] = c[i][j - 1]; b[i][j] = 'left'; }
    }
  }
  return [c, b];
}
