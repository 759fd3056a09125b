/** Both tables are indexed by matrix number, from 1. */
export interface ChainTables {
  /** `cost[i][j]`: the fewest scalar multiplications for matrices i to j. */
  cost: number[][];
  /** `split[i][j]`: the last matrix of the left part in such a product. */
  split: number[][];
}

export function matrixChainTables(dims: readonly number[]): ChainTables {
  const count = dims.length - 1;
  const square = (): number[][] => Array.from({ length: count + 1 }, () => new Array<number>(count + 1).fill(0));
  const cost = square();
  const split = square();
  for (let span = 1; span < count; span++) {
    for (let i = 1, j = 1 + span; j <= count; i++, j++) {
      cost[i][j] = Number.POSITIVE_INFINITY;
      for (let k = i; k < j; k++) {
        const total = cost[i][k] + cost[k + 1][j] + dims[i - 1] * dims[k] * dims[j];
        if (total < cost[i][j]) {
          cost[i][j] = total;
          split[i][j] = k;
        }
      }
    }
  }
  return { cost, split };
}

/** The fewest scalar multiplications; matrix i is `dims[i - 1]` by `dims[i]`. */
export function matrixChainCost(dims: readonly number[]): number {
  return matrixChainTables(dims).cost[1][dims.length - 1];
}

/** One optimal bracketing, such as `((A1A2)(A3A4))`. */
export function matrixChainOrder(dims: readonly number[]): string {
  const { split } = matrixChainTables(dims);
  const bracket = (i: number, j: number): string =>
    i === j ? `A${i}` : `(${bracket(i, split[i][j])}${bracket(split[i][j] + 1, j)})`;
  return bracket(1, dims.length - 1);
}
