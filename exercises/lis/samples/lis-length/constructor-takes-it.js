// expect {"verdict":"accepted","time":"n^2","space":"n"}
class Rising {
  constructor(values) {
    this.values = values;
  }
  lis() {
  const a = this.values, n = a.length;
  const best = [];
  for (let i = 0; i < n; i++) {
    best[i] = 1;
    for (let j = 0; j < i; j++) if (a[j] < a[i]) best[i] = Math.max(best[i], best[j] + 1);
  }
  return Math.max(0, ...best);
  }
}
