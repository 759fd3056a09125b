// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
function* countdown(from) {
  while (from > 0) yield --from;
}

export const lcs = (a, b) => {
  const rest = Array.from({ length: a.length + 1 }, () => new Uint32Array(b.length + 1));
  for (const i of countdown(a.length))
    for (const j of countdown(b.length))
      rest[i][j] = a[i] === b[j] ? rest[i + 1][j + 1] + 1 : Math.max(rest[i + 1][j], rest[i][j + 1]);

  function* walk(i, j) {
    while (rest[i][j] > 0) {
      if (a[i] === b[j]) {
        yield a[i];
        i++, j++;
      } else if (rest[i][j + 1] === rest[i][j]) j++;
      else i++;
    }
  }
  return [...walk(0, 0)];
};
