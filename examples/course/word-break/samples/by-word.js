// expect {"verdict":"accepted"}
function wordBreak(s, words) {
  const reached = new Array(s.length + 1).fill(false);
  reached[0] = true;
  for (let i = 0; i < s.length; i++)
    for (const word of words) if (reached[i] && s.startsWith(word, i)) reached[i + word.length] = true;
  return reached[s.length];
}
