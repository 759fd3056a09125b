// expect {"verdict":"wrong-answer","mistake":"non-strict"}
function bisect(arr, x) {
  let left = 0, right = arr.length;
  while (left < right) {
    const mid = Math.floor((left + right) / 2);
    if (x < arr[mid]) right = mid;
    else left = mid + 1;
  }
  return left;
}

function lengthOfLIS(nums) {
  const piles = [];
  for (const x of nums) piles[bisect(piles, x)] = x;
  return piles.length;
}

module.exports = lengthOfLIS;
