// expect {"verdict":"too-much-memory","time":"n^2","space":"n^2","mistake":"large-table"}
function lcs(a, b) {
  const t = Array.from(Array(a.length + 1), () => Array(b.length + 1).fill(0));
  for (let i = a.length; i--; )
    for (let j = b.length; j--; )
      t[i][j] = a[i] == b[j] ? t[i + 1][j + 1] + 1 : Math.max(t[i + 1][j], t[i][j + 1]);
  let s = '';
  for (let i = 0, j = 0; t[i][j]; ) {
    if (a[i] == b[j]) { s += a[i++]; j++; }
    else if (t[i + 1][j] >= t[i][j + 1]) i++;
    else j++;
  }
  return s;
}
