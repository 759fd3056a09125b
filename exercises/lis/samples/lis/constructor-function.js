// expect {"verdict":"accepted","time":"n^2","space":"n"}
function LIS() {
  this.solve = function (a) {
    const from = a.map(() => -1), size = a.map(() => 1);
    let end = a.length - 1;
    for (let i = 0; i < a.length; i++) for (let j = 0; j < i; j++) if (a[j] < a[i] && size[j] >= size[i]) { size[i] = size[j] + 1; from[i] = j; }
    for (let i = 0; i < a.length; i++) if (size[i] > size[end]) end = i;
    const values = [];
    for (; end >= 0; end = from[end]) values.push(a[end]);
    return [values.length, values.reverse()];
  };
}
