// expect {"verdict":"too-slow","time":"n^3","space":"n^3","mistake":"copy-in-loop"}
function longestCommonSubsequence(one, two) {
  const lists = [];
  for (let i = 0; i <= one.length; i++) {
    lists.push([]);
    for (let j = 0; j <= two.length; j++) {
      if (i === 0 || j === 0) {
        lists[i][j] = [];
      } else if (one[i - 1] === two[j - 1]) {
        lists[i][j] = lists[i - 1][j - 1].concat(one[i - 1]);
      } else {
        lists[i][j] = (lists[i - 1][j].length > lists[i][j - 1].length ? lists[i - 1][j] : lists[i][j - 1]).concat();
      }
    }
  }
  return lists[one.length][two.length];
}
