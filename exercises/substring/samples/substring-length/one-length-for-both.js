// expect {"verdict":"wrong-answer","mistake":"swapped-lengths"}
function longestCommonSubstringLength(a, b) {
  const n = a.length;
  const t = Array.from({ length: n + 1 }, () => Array(n + 1).fill(0));
  let best = 0;
  for (let i = 1; i <= n; i++)
    for (let j = 1; j <= n; j++) {
      if (a[i - 1] === b[j - 1]) t[i][j] = t[i - 1][j - 1] + 1;
      best = Math.max(best, t[i][j]);
    }
  return best;
}
