/** The names in a function's source up to its body. They only order the guesses at how to call it, so a miss is cheap. */
export function parameterNames(head: string): string[] {
  const plain = head.replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, '');
  const lone = /^(?:async +)?([\w$]+)\s*=>/.exec(plain);
  if (lone) return [lone[1]];
  const parameters = [''];
  let depth = 0;
  for (const character of plain.slice(plain.indexOf('(') + 1)) {
    if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character) && depth-- === 0) break;
    if (character === ',' && depth === 0) parameters.push('');
    else parameters[parameters.length - 1] += character;
  }
  return parameters.filter((text) => text.trim() !== '').map((text) => /^\s*([\w$]*)/.exec(text)?.[1] ?? '');
}
