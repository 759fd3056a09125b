function longestRise(a) {
  const ends = [];
  a.forEach((value, i) => ends.push(1 + Math.max(0, ...ends.filter((_, j) => j < i && a[j] <= value))));
  return Math.max(0, ...ends);
}

function tally(words, grid, counts) {
  return grid.flat().reduce((sum, cell) => sum + cell, counts ? words.length : 0);
}
