// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
function commonSubstring(word1, word2) {
  let grid = [];
  let answer = "";
  for (let r = 0; r < word1.length; r++) {
    grid[r] = [];
    for (let c = 0; c < word2.length; c++) {
      grid[r][c] = word1[r] === word2[c] ? (grid[r - 1]?.[c - 1] ?? "") + word1[r] : "";
      if (grid[r][c].length > answer.length) answer = grid[r][c];
    }
  }
  console.log("found:", answer);
  return answer;
}
