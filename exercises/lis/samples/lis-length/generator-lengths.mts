// expect {"verdict":"accepted","time":"n^2","space":"n"}
export default function lisLength(values: number[]): number {
  const done: Array<{ value: number; length: number }> = [];
  function* candidates(limit: number): Generator<number> {
    yield 0;
    for (const entry of done) if (entry.value < limit) yield entry.length;
  }
  for (const value of values) done.push({ value, length: Math.max(...candidates(value)) + 1 });
  return Math.max(...candidates(Infinity));
}
