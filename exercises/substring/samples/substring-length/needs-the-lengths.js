// expect {"verdict":"accepted","time":"n^2","space":"n"}
function LCSubStr(s, t, sLen, tLen) {
  var res = 0, prev = [];
  for (var i = 0; i < sLen; i++) {
    var cur = [];
    for (var j = 0; j < tLen; j++) {
      cur[j] = s[i] == t[j] ? (prev[j - 1] || 0) + 1 : 0;
      if (cur[j] > res) res = cur[j];
    }
    prev = cur;
  }
  return res;
}
