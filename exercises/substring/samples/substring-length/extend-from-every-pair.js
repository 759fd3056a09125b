// expect {"verdict":"too-slow","time":"n^3","space":"1","mistake":"extra-loop"}
function longestCommonSubstring(a, b) {
  var max = 0;
  for (var i = 0; i < a.length; i++) {
    for (var j = 0; j < b.length; j++) {
      var k = 0;
      while (i + k < a.length && j + k < b.length && a[i + k] === b[j + k]) k++;
      if (k > max) max = k;
    }
  }
  return max;
}
