import { elementCount, hasEmptyArgument } from './inputs.ts';
import type { Evidence, Input, Mistake, Observation, SeenTable } from './types.ts';

/** The optimal value as a given mistake would compute it. */
export type Model<I extends Input> = (...input: I) => number;

/** Code whose failures are all put down to this loses a tenth of its points for them, and no more. */
export const INT_OVERFLOW: Omit<Mistake, 'shows'> = {
  id: 'int-overflow',
  message: 'You are right until the numbers get large: a 32-bit integer ends at 2,147,483,647, and then wraps round.',
};

export const NARROW_TYPE: Omit<Mistake, 'shows'> = {
  id: 'narrow-type',
  isSlip: true,
  message: 'You are right until the values get large: the type of your cells is too narrow to hold them.',
};

export const EXCHANGED_LENGTHS: Omit<Mistake, 'shows'> = {
  id: 'swapped-lengths',
  message:
    'This goes unseen while the lengths are equal, so one length or index stands where the other should. Check which input each size, loop and subscript belongs to.',
};

export const UNSET_MEMORY: Omit<Mistake, 'shows'> = {
  id: 'unset-memory',
  message:
    'You read memory that was never given a value. A local variable, and a block from `malloc` or `new`, start with whatever was there, which is 0 only by luck.',
};

/** Models may be slow, and the short cases already number thousands. */
const MAX_ELEMENTS = 140;
const MAX_MODELLED_LONG_INPUTS = 12;

/** The value that an answer claims: a number itself, or the length of a sequence. */
export function worth({ answer }: Observation): number | undefined {
  if (typeof answer === 'number') return answer;
  return typeof answer === 'string' || Array.isArray(answer) ? answer.length : undefined;
}

/**
 * Whether one of the models gives the submission's answer on every case, right and wrong alike, and so explains
 * failures. Empty inputs are left out: learners guard them, or fail on them, apart from their main mistake.
 */
export function matchesModel<I extends Input>(
  { observations, shown }: Evidence<I>,
  models: Model<I>[],
  claimed: (observation: Observation<I>) => number | undefined = worth,
): boolean {
  const seen = observations.filter(({ input, stopped }) => !hasEmptyArgument(input) && stopped !== 'steps');
  const failures = seen.filter(({ right }) => !right);
  const isShort = ({ input }: Observation<I>): boolean => elementCount(input) <= 24;
  const longer = [...failures, ...seen].filter((one) => !isShort(one) && elementCount(one.input) <= MAX_ELEMENTS);
  const probes = [...failures.filter(isShort), ...longer.slice(0, MAX_MODELLED_LONG_INPUTS), ...seen.filter(isShort)];
  if (!probes.some((one) => !one.right && claimed(one) !== one.expected)) return false;
  // The shown case goes last, since it may be long. A sequence of the right length is wrong for another reason.
  if (shown && claimed === worth && worth(shown) === shown.expected) return false;
  return models.some((model) =>
    [...probes, ...(shown ? [shown] : [])].every((one) => Object.is(model(...one.input), claimed(one))),
  );
}

/** The submission's tables on the shown input and a few more that fail, large enough that a table is not right by chance. */
export async function tableSamples<I extends Input>(
  evidence: Evidence<I>,
): Promise<(Observation<I> & { tables: SeenTable[] })[]> {
  const drawable = evidence.failures.filter(({ input }) => !hasEmptyArgument(input) && elementCount(input) <= 120);
  const short = drawable.filter(({ input }) => elementCount(input) <= 24);
  const samples = [];
  const shown = drawable.filter((failure) => failure === evidence.shown);
  for (const failure of new Set([...shown, ...(short.length > 0 ? short.slice(-6) : drawable.slice(0, 3))])) {
    samples.push({ ...failure, tables: await evidence.tables(failure.input) });
  }
  return samples;
}
