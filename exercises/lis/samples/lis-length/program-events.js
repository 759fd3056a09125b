// expect {"verdict":"accepted","time":"n^2","space":"n"}
let input = '';
process.stdin.on('data', (chunk) => (input += chunk));
process.stdin.on('end', () => {
  const lines = input.split('\n');
  const n = Number(lines[0]), a = lines[1].split(' ').map(Number);
  const best = [];
  for (let i = 0; i < n; i++) {
    best[i] = 1;
    for (let j = 0; j < i; j++) if (a[j] < a[i]) best[i] = Math.max(best[i], best[j] + 1);
  }
  process.stdout.write(String(Math.max(0, ...best)));
  process.exit(0);
});
