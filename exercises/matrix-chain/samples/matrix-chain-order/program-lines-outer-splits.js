// expect {"verdict":"wrong-answer","mistake":"split-range"}
const lines = [];
require('readline').createInterface({ input: process.stdin }).on('line', (line) => lines.push(line)).on('close', () => {
  const n = +lines[0], pairs = lines.slice(1).map((line) => line.split(' ').map(Number));
  const p = [pairs[0][0], ...pairs.map((pair) => pair[1])];
  const m = [], s = [];
  for (let i = 0; i <= n; i++) { m.push(Array(n + 1).fill(0)); s.push(Array(n + 1).fill(0)); }
  for (let l = 2; l <= n; l++) {
    for (let i = 1, j = l; j <= n; i++, j++) {
      m[i][j] = Infinity;
      s[i][j] = i;
      for (let k = i; k < j; k += Math.max(1, j - i - 1)) {
        const q = m[i][k] + m[k + 1][j] + p[i - 1] * p[k] * p[j];
        if (q < m[i][j]) { m[i][j] = q; s[i][j] = k; }
      }
    }
  }
  let name = 65;
  const show = (i, j) => (i == j ? String.fromCharCode(name++) : `(${show(i, s[i][j])}${show(s[i][j] + 1, j)})`);
  console.log('Order: ' + show(1, n) + ' at a cost of ' + m[1][n]);
});
