import { UsageError } from '../errors.ts';
import type { Assignment } from '../model/assignment/types.ts';
import { inWords } from '../text/show-value.ts';
import { LANGUAGES } from './index.ts';
import type { Language } from './language.ts';

/** By the value of `--lang`. */
export const STARTERS: Language['starters'] = Object.assign({}, ...LANGUAGES.map(({ starters }) => starters));

export const languageOfStarter = (dialect: string): Language =>
  LANGUAGES.find(({ starters }) => dialect in starters) ?? LANGUAGES[0];

export function allowedLanguages(assignment?: Assignment): Language[] {
  const names = assignment?.file.languages;
  return names?.flatMap((name) => LANGUAGES.filter((language) => language.name === name)) ?? LANGUAGES;
}

/** The value of `--lang`, which defaults to the first language that the assignment allows. */
export function starterFor(asked: string | undefined, assignment?: Assignment): string {
  const allowed = allowedLanguages(assignment).flatMap(({ starters }) => Object.keys(starters));
  if (asked === undefined || allowed.includes(asked)) return asked ?? allowed[0];
  throw new UsageError(`The assignment's "languages" do not allow ${asked}. Give --lang ${inWords(allowed, 'or')}.`);
}
