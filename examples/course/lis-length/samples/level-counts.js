// expect {"verdict":"wrong-answer","mistake":"non-strict"}
function longestClimb(a) {
  const best = a.map(() => 1);
  for (let i = 0; i < a.length; i++)
    for (let j = 0; j < i; j++) if (a[j] <= a[i]) best[i] = Math.max(best[i], best[j] + 1);
  return Math.max(0, ...best);
}
