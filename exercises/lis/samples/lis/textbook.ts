// expect {"verdict":"accepted","time":"n^2","space":"n"}
export function lis(a: number[]): number[] {
  const length = new Array<number>(a.length).fill(1);
  const previous = new Array<number>(a.length).fill(-1);
  let end = -1;
  for (let i = 0; i < a.length; i++) {
    for (let j = 0; j < i; j++) {
      if (a[j] < a[i] && length[j] + 1 > length[i]) {
        length[i] = length[j] + 1;
        previous[i] = j;
      }
    }
    if (end < 0 || length[i] > length[end]) end = i;
  }
  const values: number[] = [];
  for (let i = end; i >= 0; i = previous[i]) values.push(a[i]);
  return values.reverse();
}
