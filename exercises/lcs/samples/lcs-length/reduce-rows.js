// expect {"verdict":"accepted","time":"n^2","space":"n"}
const lcsLength = (xs, ys) =>
  [...xs]
    .reduce(
      (above, x) =>
        [...ys].reduce((row, y, j) => (row.push(x === y ? above[j] + 1 : Math.max(row[j], above[j + 1])), row), [0]),
      [0, ...[...ys].map(() => 0)]
    )
    .at(-1)
