// expect {"verdict":"too-slow","time":"exponential","space":"n","mistake":"no-memo"}
function lcs(a, b) {
  if (a === "" || b === "") return 0;
  if (a[0] === b[0]) return 1 + lcs(a.slice(1), b.slice(1));
  return Math.max(lcs(a.slice(1), b), lcs(a, b.slice(1)));
}

console.log(lcs("ABCD", "BABD"));
