// expect {"verdict":"wrong-answer","mistake":"last-cell"}
function LIS() {
  this.solve = function (a) {
    const from = a.map(() => -1), size = a.map(() => 1);
    let end = a.length - 1;
    for (let i = 0; i < a.length; i++) for (let j = 0; j < i; j++) if (a[j] < a[i] && size[j] >= size[i]) { size[i] = size[j] + 1; from[i] = j; }
    const values = [];
    for (; end >= 0; end = from[end]) values.push(a[end]);
    return [values.length, values.reverse()];
  };
}
