// A mutant is a right program with one mechanical change. Those that are wrong show what the cases miss.

import type { Random } from '../model/exercise/types.ts';

export interface Mutant {
  kind: string;
  line: number;
  /** The new text. */
  change: string;
  code: string;
}

/** Comments, strings and directives come first, so that nothing in them is changed. */
const TOKEN =
  /\/\/.*|#.*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|(?<= )([<>]=?|[=!]=|[-+])(?= )|\b(\d+|min|max)\b/g;
const OTHERS: Record<string, string> = {
  '<': '<=',
  '<=': '<',
  '>': '>=',
  '>=': '>',
  '==': '!=',
  '!=': '==',
  '+': '-',
  '-': '+',
  min: 'max',
  max: 'min',
};

/** For a language whose syntax the grader does not hold. Some of them will not compile. */
export function tokenMutants(source: string): Mutant[] {
  return [...source.matchAll(TOKEN)].flatMap(({ 0: token, 1: operator, 2: word, index }) => {
    if (!operator && !word) return [];
    const [before, after] = [source.slice(0, index), source.slice(index + token.length)];
    const lines = before.split('\n');
    return (token in OTHERS ? [OTHERS[token]] : [Number(token) + 1, Number(token) - 1]).map((text) => ({
      kind: token in OTHERS ? 'operator' : 'constant',
      line: lines.length,
      change: `${lines.at(-1)}${text}${after.split('\n', 1)[0]}`.trim(),
      code: before + text + after,
    }));
  });
}

/** In a drawn order that takes each kind in turn, with the turn of each. */
export function inTurnsByKind<T extends Mutant>(mutants: T[], random: Random): (T & { turn: number })[] {
  const counts = new Map<string, number>();
  return mutants
    .map((mutant) => ({ mutant, order: random.int(0, 2 ** 30) }))
    .sort((a, b) => a.order - b.order)
    .map(({ mutant }) => ({
      ...mutant,
      turn: counts.set(mutant.kind, (counts.get(mutant.kind) ?? 0) + 1).get(mutant.kind) ?? 0,
    }))
    .sort((a, b) => a.turn - b.turn);
}
