// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
export function knapsack(weights: number[], values: number[], capacity: number): number[] {
  const best = new Array(capacity + 1).fill(0);
  const isTaken = weights.map(() => new Array(capacity + 1).fill(false));
  for (let i = 0; i < weights.length; i++) {
    for (let room = capacity; room >= weights[i]; room--) {
      isTaken[i][room] = best[room - weights[i]] + values[i] > best[room];
      if (isTaken[i][room]) best[room] = best[room - weights[i]] + values[i];
    }
  }
  const items = [];
  for (let i = weights.length - 1; i >= 0; i--) {
    if (isTaken[i][capacity]) {
      items.push(i);
      capacity -= weights[i];
    }
  }
  return items;
}
