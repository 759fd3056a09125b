// expect {"verdict":"too-much-memory","time":"n^2","space":"n","mistake":"large-table"}
export function lcsMinSpace(x, y) {
  const [outer, inner] = x.length < y.length ? [x, y] : [y, x]
  const row = Array(inner.length + 1).fill(0)
  for (const letter of outer) {
    let diagonal = 0
    for (let k = 1; k < row.length; k++) {
      const value = letter === inner[k - 1] ? diagonal + 1 : Math.max(row[k], row[k - 1])
      diagonal = row[k]
      row[k] = value
    }
  }
  return row[inner.length]
}
