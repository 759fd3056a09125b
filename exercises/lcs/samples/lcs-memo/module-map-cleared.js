// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
const seen = new Map();
let A, B;

function go(i, j) {
  if (i < 0 || j < 0) return 0;
  const id = i * B.length + j;
  if (!seen.has(id)) {
    seen.set(id, A[i] === B[j] ? go(i - 1, j - 1) + 1 : Math.max(go(i - 1, j), go(i, j - 1)));
  }
  return seen.get(id);
}

function lcsMemo(x, y) {
  seen.clear();
  A = x;
  B = y;
  return go(x.length - 1, y.length - 1);
}
