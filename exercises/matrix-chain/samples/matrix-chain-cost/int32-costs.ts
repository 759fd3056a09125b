// expect {"verdict":"wrong-answer","time":"n^3","mistake":"int-overflow"}
export function matrixChainCost(dims: number[]): number {
  const size = dims.length;
  const table = Array.from(dims, () => new Int32Array(size));
  for (let width = 2; width < size; width++) {
    for (let a = 0, b = width; b < size; a++, b++) {
      let least = Infinity;
      for (let c = a + 1; c < b; c++) least = Math.min(least, table[a][c] + table[c][b] + dims[a] * dims[c] * dims[b]);
      table[a][b] = least;
    }
  }
  return table[0][size - 1];
}
