// expect {"verdict":"accepted","time":"n^3","space":"n^2"}
function matrixChainMultiplication(p, i = 1, j = p.length - 1, cache = new Map()) {
  if (i === j) return 0;
  const key = `${i}-${j}`;
  if (cache.has(key)) return cache.get(key);
  let min = Number.MAX_SAFE_INTEGER;
  for (let k = i; k < j; k++) {
    const left = matrixChainMultiplication(p, i, k, cache);
    const right = matrixChainMultiplication(p, k + 1, j, cache);
    min = Math.min(min, left + right + p[i - 1] * p[k] * p[j]);
  }
  cache.set(key, min);
  return min;
}

console.log("Minimum multiplications: " + matrixChainMultiplication([50, 20, 1, 10, 100]));
