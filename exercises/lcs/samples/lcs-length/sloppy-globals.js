// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
function bigger(p, q) {
	if (p > q) return p
	return q
}

function LCS(s1, s2) {
	m = s1.length
	n = s2.length
	L = []
	for (i = 0; i <= m; i++) {
		L[i] = []
		for (j = 0; j <= n; j++) {
			if (i == 0 || j == 0) L[i][j] = 0
			else if (s1.charAt(i-1) == s2.charAt(j-1)) L[i][j] = L[i-1][j-1] + 1
			else L[i][j] = bigger(L[i-1][j], L[i][j-1])
		}
	}
	return L[m][n]
}

document.write("Length is " + LCS("ABCB", "BDCAB"))
