// expect {"verdict":"wrong-answer","mistake":"ignores-order"}
function lcs(x, y) {
  const left = [...y];
  return [...x].filter((letter) => left.includes(letter) && left.splice(left.indexOf(letter), 1)).length;
}
