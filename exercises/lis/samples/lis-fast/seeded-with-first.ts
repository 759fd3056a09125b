// expect {"verdict":"wrong-answer","mistake":"empty-input"}
export function lisFast(a: number[]): number {
  const ends: number[] = [a[0]];
  for (let i = 1; i < a.length; i++) {
    let l = 0, r = ends.length - 1;
    while (l <= r) {
      const m = (l + r) >> 1;
      if (ends[m] >= a[i]) r = m - 1;
      else l = m + 1;
    }
    ends[l] = a[i];
  }
  return ends.length;
}
