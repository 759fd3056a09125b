// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
const memoize = (fn) => {
  const cache = new Map();
  return (...args) => {
    const key = args.join(":");
    if (!cache.has(key)) cache.set(key, fn(...args));
    return cache.get(key);
  };
};

export const longestCommonSubsequence = (left, right) => {
  const from = memoize((i, j) => {
    if (i >= left.length || j >= right.length) return 0;
    return left[i] === right[j] ? 1 + from(i + 1, j + 1) : Math.max(from(i + 1, j), from(i, j + 1));
  });
  return from(0, 0);
};
