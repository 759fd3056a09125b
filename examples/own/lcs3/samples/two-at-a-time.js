// expect {"verdict":"wrong-answer"}
function common(x, y) {
  let above = Array(y.length + 1).fill([]);
  for (const value of x) {
    const row = [[]];
    for (let j = 0; j < y.length; j++) {
      if (value === y[j]) row.push([...above[j], value]);
      else row.push(row[j].length > above[j + 1].length ? row[j] : above[j + 1]);
    }
    above = row;
  }
  return above[y.length];
}

export const lcs3 = (a, b, c) => common(common(a, b), c).length;
