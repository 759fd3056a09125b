// expect {"verdict":"wrong-answer","mistake":"memo-key-collision"}
function matrixChainCost(dims) {
  const saved = {};
  function cheapest(start, count) {
    if (count === 1) return 0;
    const name = String(start) + String(count);
    if (name in saved) return saved[name];
    let min = Infinity;
    for (let left = 1; left < count; left++) {
      const join = dims[start] * dims[start + left] * dims[start + count];
      min = Math.min(min, cheapest(start, left) + cheapest(start + left, count - left) + join);
    }
    saved[name] = min;
    return min;
  }
  return cheapest(0, dims.length - 1);
}
