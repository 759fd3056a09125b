// What the words beside a value say about whether it is the answer.

import { textsIn } from '../../model/exercise/inputs.ts';
import type { Exercise, Input } from '../../model/exercise/types.ts';
import { nameRank, UNRELATED } from '../names.ts';

const QUANTITY = /\b(len|length|size|cost)\b/;
const ANSWER = /\b(ans|answer|res|result|solution|output|longest|min|minimum|minimal|optimal|best|least|fewest)\b/;
const ASIDE =
  /\b(debug\w*|trace|time|ms|seconds?|elapsed|memory|steps?|calls?|comparisons?|iterations?|table|cell|index|position|start\w*|end\w*|input)\b/;

const wordsIn = (label: string): string[] =>
  label
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .match(/\p{L}+/gu) ?? [];

export const hasWords = (label: string): boolean => wordsIn(label).length > 0;

/** Whether the label calls its value a length or a cost, and nothing else. */
export function namesAQuantity(label: string): boolean {
  const text = wordsIn(label).join(' ');
  return QUANTITY.test(text) && !ASIDE.test(text);
}

/** Above 0 where the label calls its value the answer, and below 0 where it calls it something else. */
export function labelScore(label: string, exercise: Exercise): number {
  const words = wordsIn(label);
  const text = words.join(' ');
  const namesTheProblem = nameRank([text, ...words], exercise) < UNRELATED;
  const namesItsType = exercise.returns === 'number' && QUANTITY.test(text);
  return 2 * Number(namesTheProblem) + Number(namesItsType) + Number(ANSWER.test(text)) - 2 * Number(ASIDE.test(text));
}

const SAYS_NONE = /^(there (is|are) )?no \p{L}{3}|^[(<]?(none|null|nil|empty|n\/a|∅)[)>.]?$/iu;

/** Such words may be the answer itself, where each text of the input has all their letters. */
export function saysNone(text: string, input: Input): boolean {
  const texts = textsIn(input);
  const mayBeAnswer = (): boolean =>
    texts.length > 0 && texts.every((one) => [...text].every((letter) => one.includes(letter)));
  return SAYS_NONE.test(text) && !mayBeAnswer();
}
