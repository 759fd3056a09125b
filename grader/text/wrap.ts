/** Breaks text at spaces, but not inside quotes, where a space is part of a value. */
export function wrap(text: string, width: number): string[] {
  const lines = [''];
  for (const word of text.match(/(?:"(?:[^"\\]|\\.){0,200}"|\S)+/g) ?? []) {
    const last = lines.length - 1;
    if (lines[last] === '') lines[last] = word;
    else if (lines[last].length + 1 + word.length <= width) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}
