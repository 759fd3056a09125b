// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
function lcsTable(a, b) {
  let t = []
  for (let i = 0; i <= a.length; i++) {
    t.push([])
    for (let j = 0; j <= b.length; j++) {
      if (i === 0 || j === 0) t[i].push(0)
      else if (a[i-1] === b[j-1]) t[i].push(t[i-1][j-1] + 1)
      else t[i].push(Math.max(t[i-1][j], t[i][j-1]))
    }
    console.log(t[i].join(' ')) // to compare with my notes
  }
  return t
}

lcsTable('ABCB', 'BDCAB')
