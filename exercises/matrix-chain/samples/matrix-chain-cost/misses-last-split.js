// expect {"verdict":"wrong-answer","mistake":"split-range"}
function matrixChainOrder(p) {
    const n = p.length - 1;
    const m = p.map(() => p.map(() => 0));
    for (let L = 2; L <= n; L++) {
        for (let i = 1; i <= n - L + 1; i++) {
            const j = i + L - 1;
            m[i][j] = m[i + 1][j] + p[i - 1] * p[i] * p[j];
            for (let k = i + 1; k < j - 1; k++) {
                m[i][j] = Math.min(m[i][j], m[i][k] + m[k + 1][j] + p[i - 1] * p[k] * p[j]);
            }
        }
    }
    return m[1][n];
}
