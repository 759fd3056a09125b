// expect {"verdict":"accepted","time":"n^2","space":"n"}
const WIDTH = 1001; // the statement says at most 1000 letters

function lcsLen(first, second) {
  const rows = [new Uint16Array(WIDTH)];
  for (let r = 1; r <= first.length; r++) {
    rows.push(new Uint16Array(WIDTH));
    for (let c = 1; c <= second.length; c++) {
      if (first[r - 1] === second[c - 1]) {
        rows[r][c] = rows[r - 1][c - 1] + 1;
      } else {
        rows[r][c] = Math.max(rows[r - 1][c], rows[r][c - 1]);
      }
    }
  }
  return rows[first.length][second.length];
}
