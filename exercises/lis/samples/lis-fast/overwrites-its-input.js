// expect {"verdict":"accepted","time":"n log n","space":"1"}
// the front of nums is reused for the tails
var lengthOfLIS = function (nums) {
    var used = 0;
    for (var i = 0; i < nums.length; i++) {
        var x = nums[i], lo = 0, hi = used;
        while (lo < hi) {
            var mid = (lo + hi) >> 1;
            if (nums[mid] < x) lo = mid + 1;
            else hi = mid;
        }
        nums[lo] = x;
        if (lo === used) used++;
    }
    return used;
};
