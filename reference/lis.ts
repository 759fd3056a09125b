export interface LisTable {
  /** T(i): the length of the longest increasing subsequence that ends at index i. */
  lengths: number[];
  /** The index before i in that subsequence, or -1. */
  previous: number[];
  /** The indices of one longest increasing subsequence. */
  chain: number[];
}

export function lisTable(a: readonly number[]): LisTable {
  const lengths = new Array<number>(a.length).fill(1);
  const previous = new Array<number>(a.length).fill(-1);
  let end = -1;
  for (let i = 0; i < a.length; i++) {
    for (let j = 0; j < i; j++) {
      if (a[j] < a[i] && lengths[j] + 1 > lengths[i]) {
        lengths[i] = lengths[j] + 1;
        previous[i] = j;
      }
    }
    if (end < 0 || lengths[i] > lengths[end]) end = i;
  }
  const chain: number[] = [];
  for (let i = end; i >= 0; i = previous[i]) chain.push(i);
  return { lengths, previous, chain: chain.reverse() };
}

/** The values of one longest strictly increasing subsequence. */
export function lis(a: readonly number[]): number[] {
  return lisTable(a).chain.map((i) => a[i]);
}

/** The length of a longest strictly increasing subsequence. */
export function lisLength(a: readonly number[]): number {
  return lisTable(a).chain.length;
}

/** The length in O(n log n). `tails[k]` is the least value that ends an increasing subsequence of length k + 1. */
export function lisFast(a: readonly number[]): number {
  const tails: number[] = [];
  for (const value of a) {
    let low = 0;
    let high = tails.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (tails[middle] < value) low = middle + 1;
      else high = middle;
    }
    tails[low] = value;
  }
  return tails.length;
}
