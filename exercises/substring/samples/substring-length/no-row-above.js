// expect {"verdict":"runtime-error","mistake":"base-case"}
function longestCommonSubstring(p, q) {
  let table = [], most = 0
  for (let i = 0; i < p.length; i++) {
    table[i] = []
    for (let j = 0; j < q.length; j++) {
      table[i][j] = p[i] === q[j] ? table[i - 1][j - 1] + 1 : 0
      most = Math.max(most, table[i][j])
    }
  }
  return most
}
