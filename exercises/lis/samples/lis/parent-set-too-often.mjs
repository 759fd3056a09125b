// expect {"verdict":"wrong-answer","mistake":"bad-traceback"}
export function longestIncreasingSubsequence(xs) {
  const size = xs.map(() => 1);
  const parent = xs.map(() => -1);
  xs.forEach((x, i) => {
    for (let j = 0; j < i; j++) {
      if (xs[j] < x) {
        size[i] = Math.max(size[i], size[j] + 1);
        parent[i] = j;
      }
    }
  });
  const path = [];
  for (let k = size.indexOf(Math.max(...size)); k !== -1; k = parent[k]) path.unshift(xs[k]);
  return path;
}
