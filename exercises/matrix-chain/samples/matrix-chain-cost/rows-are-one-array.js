// expect {"verdict":"wrong-answer","mistake":"shared-row"}
function matrixChainCost(d) {
  const n = d.length - 1
  const m = Array(n).fill(Array(n).fill(0))
  for (let gap = 1; gap < n; gap++) {
    for (let i = 0; i + gap < n; i++) {
      const j = i + gap, options = []
      for (let k = i; k < j; k++) options.push(m[i][k] + m[k + 1][j] + d[i] * d[k + 1] * d[j + 1])
      m[i][j] = Math.min(...options)
    }
  }
  return m[0][n - 1]
}
