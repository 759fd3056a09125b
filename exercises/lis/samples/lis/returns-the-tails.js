// expect {"verdict":"wrong-answer","mistake":"bad-traceback"}
function lis(a) {
  const seq = [];
  for (const v of a) {
    let lo = 0, hi = seq.length;
    while (lo < hi) {
      const mid = (lo + hi) >> 1;
      if (seq[mid] < v) lo = mid + 1; else hi = mid;
    }
    seq[lo] = v;
  }
  return seq;
}
