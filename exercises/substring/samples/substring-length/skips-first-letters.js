// expect {"verdict":"wrong-answer","mistake":"off-by-one"}
function lcSubstr(a, b) {
	var z = 0;
	var T = [new Array(b.length + 1).fill(0)];
	for (var i = 1; i < a.length; i++) {
		T[i] = new Array(b.length + 1).fill(0);
		for (var j = 1; j < b.length; j++) {
			if (a[i] == b[j]) T[i][j] = T[i - 1][j - 1] + 1;
			if (T[i][j] > z) z = T[i][j];
		}
	}
	return z;
}
