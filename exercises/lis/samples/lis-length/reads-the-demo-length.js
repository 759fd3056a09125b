// expect {"verdict":"wrong-answer","mistake":"stale-state"}
function lis(arr) {
  var len = [], max = 0;
  for (var i = 0; i < n; i++) {
    len[i] = 1;
    for (var j = 0; j < i; j++) if (arr[j] < arr[i] && len[j] + 1 > len[i]) len[i] = len[j] + 1;
    max = Math.max(max, len[i]);
  }
  return max;
}

var sample = [6, 2, 9, 4, 5, 12, 7];
var n = sample.length;
console.log("LIS length: " + lis(sample));
