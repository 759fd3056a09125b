// expect {"verdict":"runtime-error"}
function pad(value) {
  return " ".repeat(8 - String(value).length) + value;
}

function matrixChainOrder(p) {
  const m = p.map(() => p.map(() => 0));
  for (let i = p.length - 2; i >= 1; i--) {
    for (let j = i + 1; j < p.length; j++) {
      m[i][j] = Infinity;
      for (let k = i; k < j; k++) m[i][j] = Math.min(m[i][j], m[i][k] + m[k + 1][j] + p[i - 1] * p[k] * p[j]);
    }
    console.log(m[i].map(pad).join(""));
  }
  return m[1][p.length - 1];
}
