// expect {"verdict":"too-slow","time":"n^3","space":"n^2","mistake":"copy-in-loop"}
const longestCommonSubstring = (x, y) => {
  let winner = [];
  let before = [];
  for (const letter of x) {
    const now = [];
    for (let j = 0; j < y.length; j++) {
      now[j] = letter === y[j] ? [...(before[j - 1] || []), letter] : [];
      if (now[j].length > winner.length) winner = now[j];
    }
    before = now;
  }
  return winner.join('');
};
