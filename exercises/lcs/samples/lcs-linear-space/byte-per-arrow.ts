// expect {"verdict":"too-much-memory","time":"n^2","space":"n^2","mistake":"large-table"}
enum Move { Match, Up, Left }

// Two rows of lengths; the moves take just one byte each.
export function lcsLinearSpace(x: string, y: string): string {
  const moves = new Uint8Array(x.length * y.length);
  let above = new Int32Array(y.length + 1);
  let row = new Int32Array(y.length + 1);
  for (let i = 0; i < x.length; i++) {
    for (let j = 0; j < y.length; j++) {
      const move = x[i] === y[j] ? Move.Match : above[j + 1] >= row[j] ? Move.Up : Move.Left;
      moves[i * y.length + j] = move;
      row[j + 1] = move === Move.Match ? above[j] + 1 : Math.max(above[j + 1], row[j]);
    }
    [above, row] = [row, above];
  }
  let text = "";
  for (let i = x.length - 1, j = y.length - 1; i >= 0 && j >= 0; ) {
    const move = moves[i * y.length + j];
    if (move === Move.Match) text = x[i] + text;
    if (move !== Move.Left) i--;
    if (move !== Move.Up) j--;
  }
  return text;
}
