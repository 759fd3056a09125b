export function tally(words, grid, counts) {
  return grid.flat().reduce((sum, cell) => sum + cell, counts ? words.length : 0);
}

export const bruteForce = tally;
