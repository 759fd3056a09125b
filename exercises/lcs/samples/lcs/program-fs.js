// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
const [x, y] = require('fs').readFileSync('/dev/stdin').toString().trim().split('\n');
const t = Array.from({ length: x.length + 1 }, () => Array(y.length + 1).fill(0));
for (let i = 1; i <= x.length; i++)
  for (let j = 1; j <= y.length; j++) t[i][j] = x[i - 1] === y[j - 1] ? t[i - 1][j - 1] + 1 : Math.max(t[i - 1][j], t[i][j - 1]);
let text = '';
for (let i = x.length, j = y.length; i > 0 && j > 0; ) {
  if (x[i - 1] === y[j - 1]) { text = x[i - 1] + text; i--; j--; }
  else if (t[i - 1][j] > t[i][j - 1]) i--;
  else j--;
}
console.log(text.length);
if (text) console.log(text);
