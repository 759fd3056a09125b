// expect {"verdict":"accepted","time":"n^2","space":"n"}
module.exports = function (s, t) {
  if (s.length < t.length) {
    const tmp = s;
    s = t;
    t = tmp;
  }
  let last = Array(t.length + 1).fill(0);
  for (const ch of s) {
    const next = [0];
    for (let k = 0; k < t.length; k++) {
      next.push(ch === t[k] ? last[k] + 1 : Math.max(next[k], last[k + 1]));
    }
    last = next; // the old row can be collected now
  }
  return last.pop();
};
