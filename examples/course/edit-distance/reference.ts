export function editDistance(x: string, y: string): number {
  let above = Array.from({ length: y.length + 1 }, (_, j) => j);
  for (let i = 1; i <= x.length; i++) {
    const row = [i];
    for (let j = 1; j <= y.length; j++)
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + Number(x[i - 1] !== y[j - 1]));
    above = row;
  }
  return above[y.length];
}

export function bruteForce(x: string, y: string): number {
  if (x === '' || y === '') return x.length + y.length;
  const replaced = bruteForce(x.slice(1), y.slice(1)) + Number(x[0] !== y[0]);
  return Math.min(replaced, bruteForce(x.slice(1), y) + 1, bruteForce(x, y.slice(1)) + 1);
}
