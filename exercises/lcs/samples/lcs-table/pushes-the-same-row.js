// expect {"verdict":"wrong-answer","mistake":"shared-row"}
function makeTable(x, y) {
  var zeros = [], grid = [];
  for (var j = 0; j <= y.length; j++) zeros.push(0);
  for (var i = 0; i <= x.length; i++) grid.push(zeros);
  for (i = 1; i <= x.length; i++)
    for (j = 1; j <= y.length; j++)
      grid[i][j] = x[i - 1] == y[j - 1] ? grid[i - 1][j - 1] + 1 : Math.max(grid[i - 1][j], grid[i][j - 1]);
  return grid;
}
