// expect {"verdict":"wrong-answer","mistake":"not-contiguous"}
function substringLength(x, y) {
  let old = Array(y.length + 1).fill(0);
  for (let i = 0; i < x.length; i++) {
    const row = [0];
    for (let j = 0; j < y.length; j++) {
      row.push(x[i] === y[j] ? old[j] + 1 : Math.max(old[j + 1], row[j]));
    }
    old = row;
  }
  return old[y.length];
}
