function lcs(x, y) {
  let length = 0;
  let from = 0;
  for (const letter of y) {
    const at = x.indexOf(letter, from);
    if (at >= 0) {
      length++;
      from = at + 1;
    }
  }
  return length;
}

console.log(lcs('ABCD', 'ABD'));
