// expect {"verdict":"wrong-answer","mistake":"wrong-neighbour"}
function lcsLength(s, t) {
  const grid = Array.from({ length: s.length + 1 }, () => Array(t.length + 1).fill(0));
  for (let r = 1; r <= s.length; r++)
    for (let c = 1; c <= t.length; c++)
      grid[r][c] = s[r - 1] == t[c - 1] ? grid[r - 1][c] + 1 : Math.max(grid[r - 1][c], grid[r][c - 1]);
  return grid[s.length][t.length];
}
