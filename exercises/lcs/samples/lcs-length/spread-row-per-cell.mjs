// expect {"verdict":"too-slow","time":"n^3","space":"n","mistake":"copy-in-loop"}
// no mutation anywhere
const nextRow = (ys) => (above, x) =>
  ys.reduce((row, y, j) => [...row, x === y ? above[j] + 1 : Math.max(row[j], above[j + 1])], [0]);

export const lcsLength = (x, y) => [...x].reduce(nextRow([...y]), Array(y.length + 1).fill(0))[y.length];
