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

/** The indices of one longest, in O(n log n). `ends[k]` has the least value that ends a subsequence of length k + 1. */
function chainByHalves(a: readonly number[]): number[] {
  const ends: number[] = [];
  const previous = a.map((value, i) => {
    let low = 0;
    let high = ends.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (a[ends[middle]] < value) low = middle + 1;
      else high = middle;
    }
    ends[low] = i;
    return low > 0 ? ends[low - 1] : -1;
  });
  const chain: number[] = [];
  for (let i = ends.at(-1) ?? -1; i >= 0; i = previous[i]) chain.push(i);
  return chain.reverse();
}

/** The table would take seconds on a longer list. */
const MAX_TABLE = 20_000;

/** The values of one longest strictly increasing subsequence. */
export function lis(a: readonly number[]): number[] {
  return (a.length > MAX_TABLE ? chainByHalves(a) : lisTable(a).chain).map((i) => a[i]);
}

/** The length of a longest strictly increasing subsequence. */
export function lisLength(a: readonly number[]): number {
  return lis(a).length;
}

/** The length in O(n log n). */
export function lisFast(a: readonly number[]): number {
  return chainByHalves(a).length;
}
