// expect {"verdict":"accepted","time":"n^3","space":"n^2"}
const range = (from, to) => Array.from({ length: Math.max(0, to - from) }, (_, k) => from + k);

const mcm = (sizes) => {
  const cost = sizes.map(() => sizes.map(() => 0));
  range(2, sizes.length).forEach((gap) =>
    range(0, sizes.length - gap).forEach((i) => {
      const j = i + gap;
      cost[i][j] = Math.min(...range(i + 1, j).map((k) => cost[i][k] + cost[k][j] + sizes[i] * sizes[k] * sizes[j]));
    })
  );
  return cost[0][sizes.length - 1];
};
