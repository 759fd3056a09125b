// expect {"verdict":"accepted","time":"n^2","space":"n"}
function main() {
  const n = parseInt(prompt('How many numbers?'));
  const a = [];
  for (let i = 0; i < n; i++) a.push(parseInt(prompt(`Number ${i + 1}:`)));
  const best = [];
  for (let i = 0; i < n; i++) {
    best[i] = 1;
    for (let j = 0; j < i; j++) if (a[j] < a[i]) best[i] = Math.max(best[i], best[j] + 1);
  }
  alert(`Among ${n} numbers the longest has ${Math.max(0, ...best)}`);
}
main();
