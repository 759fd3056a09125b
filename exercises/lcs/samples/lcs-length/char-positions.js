// expect {"verdict":"accepted","time":"n^2","space":"n"}
// reach[k] is the earliest place in y where a common subsequence of k + 1 letters can end
function lcsLength(x, y) {
  const reach = [];
  for (const ch of x) {
    let k = reach.length;
    for (let j = y.length - 1; j >= 0; j--) {
      if (y[j] !== ch) continue;
      while (k > 0 && reach[k - 1] >= j) k--;
      reach[k] = j;
    }
  }
  return reach.length;
}
