// expect {"verdict":"wrong-answer","mistake":"base-case"}
function LIS(A) {
    const L = Array(A.length).fill(0);
    for (const i of A.keys()) {
        for (let j = 0; j < i; j++) {
            if (A[j] < A[i]) L[i] = Math.max(L[i], L[j] + 1);
        }
    }
    return Math.max(0, ...L);
}
