// expect {"verdict":"wrong-technique","time":"n^2"}
const larger = (a, b) => (a < b ? b : a);

function lastRow(x, y, count) {
  if (count === 0) return Array(y.length + 1).fill(0);
  const above = lastRow(x, y, count - 1), row = [0];
  for (let j = 1; j <= y.length; j++) row[j] = x[count - 1] === y[j - 1] ? above[j - 1] + 1 : larger(above[j], row[j - 1]);
  return row;
}

const lcsMemo = (x, y) => lastRow(x, y, x.length).pop();
