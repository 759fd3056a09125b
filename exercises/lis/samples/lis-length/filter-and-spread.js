// expect {"verdict":"accepted","time":"n^2","space":"n"}
const lengthOfLIS = nums =>
  Math.max(0, ...nums.reduce((lens, v) => [...lens, 1 + Math.max(0, ...lens.filter((_, j) => nums[j] < v))], []));

console.log(lengthOfLIS([7, 11, -5, -2, 15, 1, 16, 6, 7, 11, 8, 9, 0]));
