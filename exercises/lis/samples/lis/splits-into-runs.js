// expect {"verdict":"wrong-answer","mistake":"contiguous"}
function longestIncreasingSubsequence(array) {
  const groups = [[]];
  array.forEach((item, index) => {
    if (index > 0 && item <= array[index - 1]) groups.push([]);
    groups[groups.length - 1].push(item);
  });
  return groups.reduce((p, q) => (q.length > p.length ? q : p));
}
