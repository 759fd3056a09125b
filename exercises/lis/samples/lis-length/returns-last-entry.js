// expect {"verdict":"wrong-answer","mistake":"last-cell"}
function lengthOfLIS(nums) {
  if (nums.length === 0) return 0;
  const dp = nums.map(() => 1);
  for (let right = 1; right < nums.length; right++)
    for (let left = 0; left < right; left++)
      if (nums[left] < nums[right]) dp[right] = Math.max(dp[right], dp[left] + 1);
  return dp[nums.length - 1];
}
