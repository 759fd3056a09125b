// expect {"verdict":"accepted","time":"n^2","space":"n"}
const longestIncreasingSubsequence = arr => {
  const t = []
  for (let i = 0; i < arr.length; i++) {
    t.push(1)
    for (let j = 0; j < i; j++) if (arr[i] > arr[j]) t[i] = Math.max(t[i], t[j] + 1)
  }
  console.log(Math.max(0, ...t))
}

longestIncreasingSubsequence([5, 8, 3, 7, 9, 1])
