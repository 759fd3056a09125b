// expect {"verdict":"accepted","time":"n^2","space":"1"}
function leastPath(grid) {
  for (let i = 0; i < grid.length; i++) {
    for (let j = 0; j < grid[0].length; j++) {
      if (i > 0 && j > 0) grid[i][j] += Math.min(grid[i - 1][j], grid[i][j - 1]);
      else if (i > 0) grid[i][j] += grid[i - 1][j];
      else if (j > 0) grid[i][j] += grid[i][j - 1];
    }
  }
  return grid.at(-1).at(-1);
}
