// expect {"verdict":"wrong-answer","mistake":"bad-traceback"}
const longestCommonSubsequence = (a, b) => {
  const t = Array.from({ length: a.length + 1 }, () => Array(b.length + 1).fill(0))
  for (let i = 1; i <= a.length; i++)
    for (let j = 1; j <= b.length; j++)
      t[i][j] = a[i - 1] === b[j - 1] ? t[i - 1][j - 1] + 1 : Math.max(t[i - 1][j], t[i][j - 1])

  // a letter belongs to the answer wherever the last column goes up
  let word = ''
  for (let i = 1; i <= a.length; i++) if (t[i][b.length] > t[i - 1][b.length]) word += a[i - 1]
  return word
}
