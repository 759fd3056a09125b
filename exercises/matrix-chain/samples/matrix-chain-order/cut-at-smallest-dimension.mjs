// expect {"verdict":"wrong-answer","mistake":"greedy"}
// The last product is cheapest when the shared dimension is smallest.
export function matrixChainOrder(dims, i = 1, j = dims.length - 1) {
  if (i === j) return `A${i}`;
  let cut = i;
  for (let k = i + 1; k < j; k++) if (dims[k] < dims[cut]) cut = k;
  return `(${matrixChainOrder(dims, i, cut)}${matrixChainOrder(dims, cut + 1, j)})`;
}
