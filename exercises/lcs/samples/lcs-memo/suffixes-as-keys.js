// expect {"verdict":"too-slow","time":"n^3","space":"n^3","mistake":"copy-in-loop"}
function lcs(a, b, memo = new Map()) {
  if (!a.length || !b.length) return 0
  const key = a + '\n' + b
  if (memo.has(key)) return memo.get(key)
  const value = a[0] === b[0]
    ? 1 + lcs(a.substring(1), b.substring(1), memo)
    : Math.max(lcs(a.substring(1), b, memo), lcs(a, b.substring(1), memo))
  memo.set(key, value)
  return value
}
