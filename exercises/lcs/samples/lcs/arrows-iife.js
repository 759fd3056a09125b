// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
(function (root) {
  'use strict';
  var DIAG = 1, UP = 2, LEFT = 3;

  function follow(b, X, i, j) {
    if (i === 0 || j === 0) return '';
    if (b[i][j] === DIAG) return follow(b, X, i - 1, j - 1) + X[i - 1];
    return b[i][j] === UP ? follow(b, X, i - 1, j) : follow(b, X, i, j - 1);
  }

  root.LCS = function (X, Y) {
    var b = [], c = [];
    for (var i = 0; i <= X.length; i++) {
      b[i] = [];
      c[i] = [];
      for (var j = 0; j <= Y.length; j++) {
        if (!i || !j) { c[i][j] = 0; b[i][j] = 0; }
        else if (X[i - 1] === Y[j - 1]) { c[i][j] = c[i - 1][j - 1] + 1; b[i][j] = DIAG; }
        else if (c[i - 1][j] >= c[i][j - 1]) { c[i][j] = c[i - 1][j]; b[i][j] = UP; }
        else { c[i][j] = c[i][j - 1]; b[i][j] = LEFT; }
      }
    }
    return follow(b, X, X.length, Y.length);
  };
})(typeof exports === 'undefined' ? window : exports);
