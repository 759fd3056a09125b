// expect {"verdict":"wrong-answer","mistake":"stale-state"}
let longest = '';

function longestCommonSubstring(a, b) {
  const run = new Array(b.length + 1).fill(0);
  for (let i = 1; i <= a.length; i++) {
    for (let j = b.length; j >= 1; j--) {
      run[j] = a[i - 1] === b[j - 1] ? run[j - 1] + 1 : 0;
      if (run[j] > longest.length) longest = a.slice(i - run[j], i);
    }
  }
  return longest;
}
