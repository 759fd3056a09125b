// expect {"verdict":"too-slow","time":"n^2","space":"n","mistake":"extra-loop"}
var lengthOfLIS = function(nums) {
    const sub = [];
    for (const num of nums) {
        let pos = 0;
        while (pos < sub.length && sub[pos] < num) pos++;
        sub[pos] = num;
    }
    return sub.length;
};
