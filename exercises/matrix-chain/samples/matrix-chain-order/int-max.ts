// expect {"verdict":"wrong-answer","mistake":"small-infinity"}
const INT_MAX = 2147483647;

export function matrixChainOrder(dims: number[]): string {
  const cost = dims.map(() => dims.map(() => 0));
  const cut = dims.map((_, i) => dims.map(() => i + 1));
  for (let hi = 2; hi < dims.length; hi++) {
    for (let lo = hi - 2; lo >= 0; lo--) {
      cost[lo][hi] = INT_MAX;
      for (let k = lo + 1; k < hi; k++) {
        const c = cost[lo][k] + cost[k][hi] + dims[lo] * dims[k] * dims[hi];
        if (c < cost[lo][hi]) {
          cost[lo][hi] = c;
          cut[lo][hi] = k;
        }
      }
    }
  }
  const write = (lo: number, hi: number): string =>
    hi === lo + 1 ? `A${hi}` : `(${write(lo, cut[lo][hi])}${write(cut[lo][hi], hi)})`;
  return write(0, dims.length - 1);
}
