// expect {"verdict":"accepted","time":"n^3","space":"n^2"}
// Doubles, because the costs do not fit in 32 bits.
module.exports = function matrixChainOrder(d) {
  const n = d.length;
  const t = new Float64Array(n * n);
  for (let l = n - 3; l >= 0; l--) {
    for (let r = l + 2; r < n; r++) {
      let low = Infinity;
      for (let c = l + 1; c < r; c++) {
        const q = t[l * n + c] + t[c * n + r] + d[l] * d[c] * d[r];
        if (q < low) low = q;
      }
      t[l * n + r] = low;
    }
  }
  return t[n - 1];
};
