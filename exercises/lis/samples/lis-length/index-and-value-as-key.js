// expect {"verdict":"wrong-answer","mistake":"memo-key-collision"}
function lengthOfLIS(nums) {
    const memo = new Map();
    const explore = (i, prev) => {
        if (i === nums.length) return 0;
        const key = "" + prev + i;
        if (memo.has(key)) return memo.get(key);
        let res = explore(i + 1, prev);
        if (nums[i] > prev) res = Math.max(res, 1 + explore(i + 1, nums[i]));
        memo.set(key, res);
        return res;
    };
    return explore(0, -Infinity);
}
