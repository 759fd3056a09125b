// expect {"verdict":"wrong-answer","mistake":"contiguous"}
function LCS(wordA, wordB) {
    let biggest = 0;
    let matrix = [Array(wordB.length + 1).fill(0)];
    for (let a = 1; a <= wordA.length; a++) {
        matrix[a] = [0];
        for (let b = 1; b <= wordB.length; b++) {
            matrix[a][b] = wordA[a - 1] === wordB[b - 1] ? matrix[a - 1][b - 1] + 1 : 0;
            biggest = Math.max(biggest, matrix[a][b]);
        }
    }
    return biggest;
}
