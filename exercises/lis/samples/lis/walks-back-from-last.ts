// expect {"verdict":"wrong-answer","mistake":"last-cell"}
export function lis(a: number[]): number[] {
  const score: number[] = [];
  const from: number[] = [];
  for (let i = 0; i < a.length; i++) {
    [score[i], from[i]] = [1, -1];
    for (let j = 0; j < i; j++) {
      if (a[j] < a[i] && score[j] >= score[i]) [score[i], from[i]] = [score[j] + 1, j];
    }
  }
  const out: number[] = [];
  for (let at = a.length - 1; at >= 0; at = from[at]) out.push(a[at]);
  return out.reverse();
}
