// expect {"verdict":"accepted","time":"n log n","space":"n"}
function longestIncreasingSubsequence(cards) {
  const tops = [];
  for (const value of cards) {
    let lo = 0, hi = tops.length;
    while (lo < hi) {
      const mid = (lo + hi) >>> 1;
      if (tops[mid].value < value) lo = mid + 1;
      else hi = mid;
    }
    tops[lo] = { value, back: lo ? tops[lo - 1] : null };
  }
  const result = new Int32Array(tops.length);
  let card = tops[tops.length - 1];
  for (let k = tops.length - 1; k >= 0; k--, card = card.back) result[k] = card.value;
  return result;
}
