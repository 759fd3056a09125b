// expect {"verdict":"accepted","time":"n log n","space":"n"}
function lengthOfLIS(nums) {
  const sub = [];
  for (const num of nums) {
    if (!sub.length || sub.at(-1) < num) { sub.push(num); continue; }
    let lo = 0, hi = sub.length - 1;
    while (lo < hi) { const mid = (lo + hi) >>> 1; if (sub[mid] < num) lo = mid + 1; else hi = mid; }
    sub[lo] = num;
  }
  return sub.length;
}
