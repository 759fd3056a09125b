// expect {"verdict":"wrong-answer","mistake":"bad-traceback"}
function LCS(x, y) {
  var c = [];
  for (var i = 0; i <= x.length; i++) {
    c[i] = [];
    for (var j = 0; j <= y.length; j++) {
      if (i * j == 0) c[i][j] = 0;
      else c[i][j] = x[i - 1] == y[j - 1] ? c[i - 1][j - 1] + 1 : Math.max(c[i - 1][j], c[i][j - 1]);
    }
  }
  var out = "";
  i = x.length;
  j = y.length;
  while (i && j) {
    if (x[i - 1] == y[j - 1]) { out = x[--i] + out; j--; }
    else if (c[i - 1][j] < c[i][j - 1]) i--;
    else j--;
  }
  return out;
}
