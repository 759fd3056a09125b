// expect {"verdict":"wrong-answer","mistake":"zero-as-none"}
function lisFast(a) {
  const tails = [];
  let size = 0;
  for (const v of a) {
    let lo = 0, hi = size;
    while (lo < hi) {
      const mid = (lo + hi) >> 1;
      if (tails[mid] < v) lo = mid + 1;
      else hi = mid;
    }
    if (!tails[lo]) size++; // a new pile
    tails[lo] = v;
  }
  return size;
}
