// expect {"verdict":"too-slow","time":"n^4","space":"n^2","mistake":"extra-loop"}
// Not sure which order to fill the table in, so go over all of it n times.
function matrixChainCost(dims) {
  const n = dims.length - 1;
  const m = dims.map((_, i) => dims.map((_, j) => (i === j ? 0 : Infinity)));
  for (let round = 0; round < n; round++)
    for (let i = 1; i <= n; i++)
      for (let j = i + 1; j <= n; j++)
        for (let k = i; k < j; k++)
          m[i][j] = Math.min(m[i][j], m[i][k] + m[k + 1][j] + dims[i - 1] * dims[k] * dims[j]);
  return m[1][n];
}
