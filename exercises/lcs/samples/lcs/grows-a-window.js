// expect {"verdict":"wrong-answer","mistake":"contiguous"}
function lcs(x, y) {
  let found = "";
  for (let i = 0; i < x.length; i++) {
    while (i + found.length < x.length && y.includes(x.substr(i, found.length + 1))) {
      found = x.substr(i, found.length + 1);
    }
  }
  return found;
}
