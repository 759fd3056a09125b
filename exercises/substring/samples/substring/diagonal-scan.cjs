// expect {"verdict":"accepted","time":"n^2","space":"1"}
module.exports = {
  longestCommonSubstring(a, b) {
    let from = 0;
    let size = 0;
    const scan = (i, j) => {
      for (let run = 0; i < a.length && j < b.length; i++, j++) {
        run = a[i] === b[j] ? run + 1 : 0;
        if (run > size) {
          size = run;
          from = i - run + 1;
        }
      }
    };
    for (let i = 0; i < a.length; i++) scan(i, 0);
    for (let j = 1; j < b.length; j++) scan(0, j);
    return a.substr(from, size);
  },
};
