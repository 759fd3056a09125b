// expect {"verdict":"accepted","time":"n^2","space":"n"}
function lcs(a, b) {
  if (b.length > a.length) return lcs(b, a);
  const row = new Uint16Array(b.length + 1);
  for (let i = 0; i < a.length; i++) {
    let corner = 0;
    for (let j = 1; j <= b.length; j++) {
      const saved = row[j];
      if (a.charCodeAt(i) === b.charCodeAt(j - 1)) row[j] = corner + 1;
      else if (row[j - 1] > saved) row[j] = row[j - 1];
      corner = saved;
    }
  }
  return row[b.length];
}
