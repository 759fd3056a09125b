// expect {"verdict":"wrong-answer","mistake":"greedy"}
function lis(arr) {
  let longest = 0
  for (let start = 0; start < arr.length; start++) {
    let last = arr[start], count = 1
    for (let k = start + 1; k < arr.length; k++) {
      if (arr[k] > last) {
        last = arr[k]
        count++
      }
    }
    longest = Math.max(longest, count)
  }
  return longest
}
