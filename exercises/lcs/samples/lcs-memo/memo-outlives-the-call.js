// expect {"verdict":"wrong-answer","mistake":"stale-state"}
const memo = new Map();

function solve(x, y, i, j) {
  if (i === 0 || j === 0) return 0;
  const key = i + "_" + j;
  if (!memo.has(key)) {
    memo.set(key, x[i - 1] === y[j - 1]
      ? solve(x, y, i - 1, j - 1) + 1
      : Math.max(solve(x, y, i - 1, j), solve(x, y, i, j - 1)));
  }
  return memo.get(key);
}

function lcsMemo(x, y) {
  return solve(x, y, x.length, y.length);
}
