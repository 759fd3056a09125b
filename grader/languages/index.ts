// A new language is a folder beside this file, and a line here.

import type { Engine } from '../sandbox/engine.ts';
import { inWords } from '../text/show-value.ts';
import { C, CPP } from './c/index.ts';
import { JAVA } from './java/index.ts';
import { NODE } from './javascript/engine.ts';
import { JAVASCRIPT } from './javascript/index.ts';
import type { Language } from './language.ts';
import { PYTHON } from './python/index.ts';

export const LANGUAGES: Language[] = [JAVASCRIPT, PYTHON, JAVA, C, CPP];

export const languageOf = (name: string): Language | undefined => LANGUAGES.find(({ isSource }) => isSource(name));

export const isSource = (name: string): boolean => languageOf(name) !== undefined;

/** Advice is written in it where no file says which language the student uses. */
export const DEFAULT_LANGUAGE: Language = JAVASCRIPT;

/** The one that every installation has. It is started ahead of need, and to see what isolation works. */
export const DEFAULT_ENGINE: Engine = NODE;

/** Such as ".js, .ts or .py", for advice. */
export const ENDINGS_IN_WORDS: string = inWords(
  LANGUAGES.flatMap(({ endings }) => endings),
  'or',
);

export const TITLES_IN_WORDS: string = inWords(
  LANGUAGES.flatMap(({ titles }) => titles),
  'and',
);
