// expect {"verdict":"wrong-answer","mistake":"shared-row"}
function lcsMinSpace(x, y) {
  if (x.length < y.length) return lcsMinSpace(y, x);
  let prev = new Array(y.length + 1).fill(0);
  const cur = new Array(y.length + 1).fill(0);
  for (let i = 1; i <= x.length; i++) {
    for (let j = 1; j <= y.length; j++) {
      cur[j] = x[i - 1] === y[j - 1] ? prev[j - 1] + 1 : Math.max(prev[j], cur[j - 1]);
    }
    prev = cur;
  }
  return prev[y.length];
}
