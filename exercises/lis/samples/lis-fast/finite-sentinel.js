// expect {"verdict":"wrong-answer","mistake":"small-infinity"}
const BIG = 99999;

function lis(a) {
  const d = new Array(a.length + 1).fill(BIG);
  for (const v of a) {
    let l = 0, r = a.length;
    while (l < r) {
      const m = (l + r) >> 1;
      if (d[m] < v) l = m + 1; else r = m;
    }
    if (v < d[l]) d[l] = v;
  }
  return d.indexOf(BIG);
}
