// expect {"verdict":"accepted","time":"n^2","space":"n"}
function lcsLength(a, b) {
  let start = 0, endA = a.length, endB = b.length;
  while (start < endA && start < endB && a[start] === b[start]) start++;
  while (endA > start && endB > start && a[endA - 1] === b[endB - 1]) { endA--; endB--; }
  let row = new Array(endB - start + 1).fill(0);
  for (let i = start; i < endA; i++) {
    const above = row;
    row = [0];
    for (let j = 0; start + j < endB; j++) {
      row.push(a[i] === b[start + j] ? above[j] + 1 : Math.max(above[j + 1], row[j]));
    }
  }
  return start + row[endB - start] + (a.length - endA);
}
