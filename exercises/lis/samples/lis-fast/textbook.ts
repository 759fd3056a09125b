// expect {"verdict":"accepted","time":"n log n","space":"n"}
export function lisFast(a: number[]): number {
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
