/**
 * Texts that trip up code which uses its input as a key, or compares it with a value that was turned into text. Each
 * is special in some language, and the search tries all of them on code in any language.
 */
export const TRICKY_WORDS = [
  'constructor',
  '__proto__',
  'toString',
  'valueOf',
  'hasOwnProperty',
  'length',
  'undefined',
  'null',
  'NaN',
  'None',
];
