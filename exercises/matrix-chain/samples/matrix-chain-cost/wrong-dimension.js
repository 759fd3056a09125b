// expect {"verdict":"wrong-answer","mistake":"wrong-dimension"}
function matrixChainMultiplication(p) {
    let n = p.length - 1;
    let C = p.map(() => new Array(n + 1).fill(0));
    for (let s = 1; s < n; s++)
        for (let i = 1; i <= n - s; i++) {
            let j = i + s;
            C[i][j] = Number.MAX_VALUE;
            for (let k = i; k < j; k++)
                C[i][j] = Math.min(C[i][j], C[i][k] + C[k + 1][j] + p[i] * p[k] * p[j]);
        }
    return C[1][n];
}
