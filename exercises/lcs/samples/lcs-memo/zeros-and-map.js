// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
const lcs = (a, b, i, j, seen) => {
  if (i === a.length || j === b.length) return 0;
  const key = i + ',' + j;
  if (!seen.has(key)) seen.set(key, a[i] === b[j] ? 1 + lcs(a, b, i + 1, j + 1, seen) : Math.max(lcs(a, b, i + 1, j, seen), lcs(a, b, i, j + 1, seen)));
  return seen.get(key);
};
