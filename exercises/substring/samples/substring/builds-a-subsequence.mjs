// expect {"verdict":"wrong-answer","mistake":"not-contiguous"}
export default function longestCommonSubstring(a, b) {
  const text = Array.from({ length: a.length + 1 }, () => Array(b.length + 1).fill(''))
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      if (a[i - 1] === b[j - 1]) text[i][j] = text[i - 1][j - 1] + a[i - 1]
      else text[i][j] = text[i - 1][j].length >= text[i][j - 1].length ? text[i - 1][j] : text[i][j - 1]
    }
  }
  return text[a.length][b.length]
}
