// expect {"verdict":"accepted","time":"n^2","space":"n"}
/**
 * @param {string} text1
 * @param {string} text2
 * @return {number}
 */
var longestCommonSubsequence = function(text1, text2) {
    let prev = new Array(text2.length + 1).fill(0);
    let curr = new Array(text2.length + 1).fill(0);
    for (let i = 0; i < text1.length; i++) {
        for (let j = 0; j < text2.length; j++) {
            curr[j + 1] = text1[i] === text2[j] ? prev[j] + 1 : Math.max(prev[j + 1], curr[j]);
        }
        [prev, curr] = [curr, prev];
    }
    return prev[text2.length];
};

console.log(longestCommonSubsequence("stone", "longest"));
