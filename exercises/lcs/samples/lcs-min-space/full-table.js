// expect {"verdict":"too-much-memory","time":"n^2","space":"n^2","mistake":"large-table"}
function lcsMinSpace(x, y) {
  if (y.length > x.length) [x, y] = [y, x];
  const rows = [new Uint16Array(y.length + 1)];
  for (let i = 0; i < x.length; i++) {
    // only the last two rows are used
    const prev = rows[i], cur = new Uint16Array(y.length + 1);
    for (let j = 0; j < y.length; j++) cur[j + 1] = x[i] === y[j] ? prev[j] + 1 : Math.max(cur[j], prev[j + 1]);
    rows.push(cur);
  }
  return rows[x.length][y.length];
}
