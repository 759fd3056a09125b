// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
function helper(arr, idx, prev, dp) {
    if (idx === arr.length) return 0;
    if (dp[idx][prev + 1] !== -1) return dp[idx][prev + 1];
    let len = helper(arr, idx + 1, prev, dp);
    if (prev === -1 || arr[idx] > arr[prev]) {
        len = Math.max(len, 1 + helper(arr, idx + 1, idx, dp));
    }
    return dp[idx][prev + 1] = len;
}

function longestIncreasingSubsequence(arr) {
    const dp = arr.map(() => Array(arr.length + 1).fill(-1));
    return helper(arr, 0, -1, dp);
}
