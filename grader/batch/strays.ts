// Whose a file could be, when its name did not place it.
import { isForeign } from '../languages/foreign-files.ts';
import { isSource } from '../languages/index.ts';
import type { LeftOut } from './intake/entry.ts';
import type { Person } from './intake/layouts/types.ts';
import { indexBy, nameKeys, wordsOf } from './people.ts';

/** The files that belong to no student, as they bear on one. */
export interface Strays {
  /** Their id or name is in these. */
  named: string[];
  /** Nobody's is in these, and they may hold code. */
  nameless: string[];
}

/** Finds the strays for each person. */
export function strayFinder(unplaced: LeftOut[], people: Person[]): (person: Person) => Strays {
  const ownersOf = indexBy(people, ({ id, name, login = '', studentNumber = '' }) => [
    ...[id, login.replace(/@.*/, ''), studentNumber].map((one) => wordsOf(one).join('')),
    ...nameKeys(name),
  ]);
  const byPartOfName = indexBy(people, ({ name }) => wordsOf(name).filter((word) => /\D{3}|[^ -~]/.test(word)));
  const strays = unplaced.map(({ path }) => {
    const words = wordsOf(path.replace(/\.\w+$/, '').replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' '));
    const runs = words.flatMap((_, i) => [1, 2, 3, 4].map((length) => words.slice(i, i + length).join('')));
    const isCode = isSource(path) || isForeign(path);
    const owners = ownersOf(runs);
    return { path, isCode, owners: (owners.length > 0 || !isCode ? owners : byPartOfName(words)).map(({ id }) => id) };
  });
  const nameless = strays.filter(({ isCode, owners }) => isCode && owners.length === 0).map(({ path }) => path);
  const named = indexBy(strays, ({ owners }) => owners);
  return ({ id }) => ({ named: named([id]).map(({ path }) => path), nameless });
}
