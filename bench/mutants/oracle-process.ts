// Compares plain code with the reference. It is a process of its own, since a mutant may fill the memory.
import { findTask } from '../../grader/catalog/built-in.ts';
import { copyOf, elementCount } from '../../grader/model/exercise/inputs.ts';
import type { Input } from '../../grader/model/exercise/types.ts';
import { loadPlain } from '../plain-code.ts';
import { comparisonInputs } from './inputs.ts';
import type { Comparison, Ruling } from './oracle.ts';

interface Solved {
  input: Input;
  expected: number;
}

/** A call that takes this long has hung: no right sample needs a tenth of it. */
const HANG_MILLISECONDS = 8000;
const SHORT_HANG_MILLISECONDS = 300;
const SHORT_INPUT = 30;
const CALLS_PER_TIMER = 200;

const solvedByExercise = new Map<string, Solved[]>();

function solvedFor(id: string): Solved[] {
  const { reference, ...task } = findTask(id);
  const solved =
    solvedByExercise.get(id) ??
    comparisonInputs({ ...task, reference })
      .flat()
      .map((input) => ({ input, expected: reference?.optimum(...copyOf(input)) ?? Number.NaN }));
  solvedByExercise.set(id, solved);
  return solved;
}

/** With typed arrays as arrays, as the grader passes an answer to a checker. */
function plainValue(value: unknown): unknown {
  if (ArrayBuffer.isView(value)) return Array.from(value as Uint8Array);
  return Array.isArray(value) ? Array.from(value, plainValue) : value;
}

function compare({ id, path, code, entry, most }: Comparison): Ruling {
  const { exercise } = findTask(id);
  const solved = solvedFor(id).slice(0, most?.inputs);
  const plain = loadPlain(path, code, entry);
  if (!plain) return { compared: 0, fault: 'does not load' };
  const call = plain.run(`(input) => ${plain.callee}(...input)`, HANG_MILLISECONDS) as (input: Input) => unknown;
  const start = performance.now();
  const isShort = (at: number): boolean => at < solved.length && elementCount(solved[at].input) <= SHORT_INPUT;
  let compared = 0;
  plain.context.compareSome = (): void => {
    do {
      const { input, expected } = solved[compared];
      if (exercise.check(plainValue(call(copyOf(input))), expected, input).status !== 'right')
        throw new Error('a wrong answer');
    } while (isShort(++compared) && isShort(compared - 1) && compared % CALLS_PER_TIMER !== 0);
  };
  try {
    while (compared < solved.length && performance.now() - start < (most?.milliseconds ?? Number.POSITIVE_INFINITY))
      plain.run('compareSome()', isShort(compared) ? SHORT_HANG_MILLISECONDS : HANG_MILLISECONDS);
    return { compared };
  } catch (error) {
    const lengths = solved[compared].input.map((argument) => elementCount([argument]));
    return { compared, fault: `${(error as Error).message}, at lengths ${lengths.join(' and ')}` };
  }
}

process.on('message', (comparison: Comparison) => process.send?.(compare(comparison)));
