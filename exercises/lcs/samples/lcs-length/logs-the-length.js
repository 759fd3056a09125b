// expect {"verdict":"accepted","time":"n^2","space":"n"}
function lcs(a, b) {
  let row = Array(b.length + 1).fill(0);
  for (let ch of a) {
    let up = [...row];
    for (let j = 1; j <= b.length; j++) row[j] = ch == b[j - 1] ? up[j - 1] + 1 : Math.max(up[j], row[j - 1]);
  }
  console.log("Length of LCS is " + row[b.length]);
}

lcs("BCDBCDA", "ABECBA");
