// expect {"verdict":"wrong-answer","mistake":"greedy"}
function lcs(s1, s2) {
  var tries = [[s1, s2], [s2, s1]].map(function (pair) {
    var text = '', start = 0;
    for (var i = 0; i < pair[0].length; i++) {
      for (var j = start; j < pair[1].length; j++) {
        if (pair[0][i] === pair[1][j]) {
          text += pair[0][i];
          start = j + 1;
          break;
        }
      }
    }
    return text;
  });
  return tries[0].length >= tries[1].length ? tries[0] : tries[1];
}
