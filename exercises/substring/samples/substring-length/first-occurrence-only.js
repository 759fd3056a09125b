// expect {"verdict":"wrong-answer","mistake":"greedy"}
function substringLength(x, y) {
  let best = 0;
  for (let i = 0; i < x.length; i++) {
    const j = y.indexOf(x[i]);
    if (j < 0) continue;
    let k = 1;
    while (i + k < x.length && x[i + k] === y[j + k]) k++;
    best = Math.max(best, k);
  }
  return best;
}
