// expect {"verdict":"accepted","time":"n^2","space":"n"}
export const substringLength = (a, b) =>
  [...a].reduce(
    ({ row, best }, p) => {
      const next = [0, ...[...b].map((q, j) => (p === q ? row[j] + 1 : 0))]
      return { row: next, best: Math.max(best, ...next) }
    },
    { row: Array(b.length + 1).fill(0), best: 0 },
  ).best
