// expect {"verdict":"wrong-answer","mistake":"split-range"}
function minMultiplications(dims) {
  const n = dims.length;
  const cost = Array.from({ length: n }, () => new Float64Array(n));
  for (let span = 1; span < n - 1; span++) {
    for (let i = 1; i + span < n; i++) {
      const j = i + span;
      let low = Infinity;
      for (let k = 1; k < j; k++) low = Math.min(low, cost[i][k] + cost[k + 1][j] + dims[i - 1] * dims[k] * dims[j]);
      cost[i][j] = low;
    }
  }
  return cost[1][n - 1];
}
