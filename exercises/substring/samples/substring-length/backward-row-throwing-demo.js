// expect {"verdict":"accepted","time":"n^2","space":"n"}
function LCSubStr(X, Y) {
    var row = new Int16Array(Y.length + 1);
    var result = 0;
    for (var i = 0; i < X.length; i++) {
        for (var j = Y.length; j > 0; j--) {
            row[j] = X[i] == Y[j - 1] ? row[j - 1] + 1 : 0;
            result = Math.max(result, row[j]);
        }
    }
    return result;
}

assertEquals(LCSubStr("notebook", "textbooks"), 4);
