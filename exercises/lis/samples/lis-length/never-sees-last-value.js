// expect {"verdict":"wrong-answer","mistake":"off-by-one"}
const longestIncreasingSubsequence = (list) => {
  const counts = [];
  for (let i = 0; i < list.length - 1; i++) {
    counts[i] = 1;
    for (let j = i - 1; j >= 0; j--) {
      if (list[j] < list[i] && counts[j] >= counts[i]) counts[i] = counts[j] + 1;
    }
  }
  return counts.reduce((a, b) => Math.max(a, b), 0);
};
