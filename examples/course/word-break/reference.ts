export function wordBreak(s: string, words: string[]): boolean {
  const known = new Set(words);
  const isReached = [true];
  for (let start = 0; start < s.length; start++)
    for (let end = start + 1; end <= s.length; end++)
      if (isReached[start] && known.has(s.slice(start, end))) isReached[end] = true;
  return isReached[s.length] === true;
}

export function bruteForce(s: string, words: string[]): boolean {
  return s === '' || words.some((word) => s.startsWith(word) && bruteForce(s.slice(word.length), words));
}
