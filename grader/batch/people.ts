// Whether two spellings of an id, or of a name, are the same.
import { tidy } from './table.ts';

/** An id without what a spreadsheet adds when it takes one for a number, or to keep it from doing so. */
export function plainId(written: string): string {
  const id = tidy(written).replace(/^'|^="|"$/g, '');
  const [, digits, power] = /^(\d[.,]?\d*)e\+(\d\d?)$/i.exec(id)?.map((part) => part.replace(/[.,]/, '')) ?? [];
  if (digits?.length > Number(power)) return digits.slice(0, Number(power) + 1);
  if (/^[1-9]\d{0,2}([,. '’]\d{3})+([.,]00?)?$/.test(id)) return id.replace(/[.,]00?$/, '').replace(/\D/g, '');
  return id.replace(/^(\d+)[.,]0+$/, '$1');
}

/** A long number that a spreadsheet has saved with only its first digits, such as 1.23457E+11. */
export const isRoundedId = (id: string): boolean => /^\d([.,]\d+)?e\+\d+$/i.test(plainId(id));

export const idKey = (id: string): string =>
  plainId(id)
    .toLowerCase()
    .replace(/^0+(?=\d+$)/, '');

/** In lower case and without accents. An apostrophe does not end a word, since Moodle drops it. */
export function wordsOf(name: string): string[] {
  const plain = name.normalize('NFKD').replace(/[\u0300-\u036f'’]/g, '');
  return (
    plain
      .normalize()
      .toLowerCase()
      .match(/[\p{L}\p{M}]+|\d+/gu) ?? []
  );
}

/** The name run together, from each of its words on: "Example, Pat", "Pat Example" and "examplepat" share one. */
export function nameKeys(name: string): string[] {
  const words = wordsOf(name);
  return [...new Set(words.map((_, i) => [...words.slice(i), ...words.slice(0, i)].join('')))];
}

/** Whether the two could be one person's. It is a check on a match by id, and too weak to match by. */
export function namesAgree(a: string, b: string): boolean {
  const [first, second] = [a, b].map(wordsOf);
  if (first.length === 0 || second.length === 0) return true;
  // Canvas runs a name together.
  const isIn = (words: string[], word: string): boolean =>
    words.includes(word) || (words.length === 1 && word.length > 2 && words[0].includes(word));
  const sharesWord = first.some((word) => isIn(second, word)) || second.some((word) => isIn(first, word));
  return sharesWord || nameKeys(a).some((key) => nameKeys(b).includes(key));
}

/** Finds the items that have any of some keys. */
export function indexBy<T>(items: T[], keysOf: (item: T) => string[]): (keys: string[]) => T[] {
  const index = new Map<string, T[]>();
  for (const item of items) {
    for (const key of keysOf(item).filter(Boolean)) {
      if (!index.has(key)) index.set(key, []);
      index.get(key)?.push(item);
    }
  }
  return (keys) => [...new Set(keys.flatMap((key) => index.get(key) ?? []))];
}
