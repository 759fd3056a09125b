export function leastPath(grid: number[][]): number {
  const least = grid[0].map((_, j) => (j === 0 ? 0 : Number.POSITIVE_INFINITY));
  for (const row of grid)
    for (const [j, cell] of row.entries()) least[j] = cell + Math.min(least[j], least[j - 1] ?? least[j]);
  return least[least.length - 1];
}

export function bruteForce(grid: number[][], i = 0, j = 0): number {
  const down = i + 1 < grid.length ? [bruteForce(grid, i + 1, j)] : [];
  const right = j + 1 < grid[0].length ? [bruteForce(grid, i, j + 1)] : [];
  return grid[i][j] + (down.length + right.length > 0 ? Math.min(...down, ...right) : 0);
}
