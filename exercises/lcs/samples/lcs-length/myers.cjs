// expect {"verdict":"accepted","time":"n^2","space":"n"}
'use strict';

// The shortest edit script has d inserts and deletes, so the LCS has (m + n - d) / 2 letters.
exports.lcsLength = function (a, b) {
  const total = a.length + b.length;
  const mid = total + 1;
  const far = new Int32Array(2 * total + 3);
  for (let d = 0; ; d++) {
    for (let k = -d; k <= d; k += 2) {
      const down = k === -d || (k !== d && far[mid + k - 1] < far[mid + k + 1]);
      let i = down ? far[mid + k + 1] : far[mid + k - 1] + 1;
      let j = i - k;
      while (i < a.length && j < b.length && a[i] === b[j]) {
        i++;
        j++;
      }
      far[mid + k] = i;
      if (i >= a.length && j >= b.length) return (total - d) / 2;
    }
  }
};
