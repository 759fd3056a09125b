// expect {"verdict":"too-slow","time":"exponential","space":"n^2","mistake":"no-memo"}
function lcsMemo(x, y) {
  const memo = Array.from({ length: x.length + 1 }, () => Array(y.length + 1).fill(null));
  function rec(i, j) {
    if (i == 0 || j == 0) return 0;
    let res;
    if (x[i - 1] == y[j - 1]) res = rec(i - 1, j - 1) + 1;
    else res = Math.max(rec(i - 1, j), rec(i, j - 1));
    memo[i][j] = res; // remember it
    return res;
  }
  return rec(x.length, y.length);
}
