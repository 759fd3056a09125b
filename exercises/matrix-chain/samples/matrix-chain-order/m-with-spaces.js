// expect {"verdict":"accepted","time":"n^3","space":"n^2"}
function optimalParens(p) {
    var n = p.length - 1, cell = [];
    for (var i = n; i >= 1; i--) {
        cell[i] = [];
        cell[i][i] = { cost: 0, text: "M" + i };
        for (var j = i + 1; j <= n; j++) {
            for (var k = i; k < j; k++) {
                var a = cell[i][k], b = cell[k + 1][j];
                var cost = a.cost + b.cost + p[i - 1] * p[k] * p[j];
                if (!cell[i][j] || cost <= cell[i][j].cost) {
                    cell[i][j] = { cost: cost, text: "( " + a.text + " " + b.text + " )" };
                }
            }
        }
    }
    console.log("cost", cell[1][n].cost);
    return cell[1][n].text;
}
