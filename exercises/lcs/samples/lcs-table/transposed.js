// expect {"verdict":"wrong-answer"}
const lcsTable = (x, y) => {
  const out = [Array(x.length + 1).fill(0)];
  [...y].forEach((q, r) => {
    const line = [0];
    [...x].forEach((p, c) => line.push(p === q ? out[r][c] + 1 : Math.max(out[r][c + 1], line[c])));
    out.push(line);
  });
  return out;
};
