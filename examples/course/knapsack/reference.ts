export function knapsack(weights: number[], values: number[], capacity: number): number[] {
  const best = [new Array<number>(capacity + 1).fill(0)];
  for (const [i, weight] of weights.entries())
    best.push(
      best[i].map((without, room) => (room < weight ? without : Math.max(without, best[i][room - weight] + values[i]))),
    );
  const taken: number[] = [];
  for (let i = weights.length - 1, room = capacity; i >= 0; i--) {
    if (best[i + 1][room] === best[i][room]) continue;
    taken.push(i);
    room -= weights[i];
  }
  return taken.reverse();
}

export function optimum(weights: number[], values: number[], capacity: number): number {
  return knapsack(weights, values, capacity).reduce((sum, i) => sum + values[i], 0);
}

export function bruteForce(weights: number[], values: number[], capacity: number): number {
  if (weights.length === 0) return 0;
  const rest = (room: number): number => bruteForce(weights.slice(1), values.slice(1), room);
  return Math.max(rest(capacity), weights[0] <= capacity ? values[0] + rest(capacity - weights[0]) : 0);
}
