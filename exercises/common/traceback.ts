import { type Evidence, type Input, type Mistake, tableSamples, worth } from '../../grader/model/exercise/index.ts';

/** The answers always have the optimal length, so only their content can be wrong. */
function hasRightLengths<I extends Input>({ observations, failures }: Evidence<I>): boolean {
  const isSequence = (answer: unknown): boolean => typeof answer === 'string' || Array.isArray(answer);
  return (
    failures.every(({ answer }) => isSequence(answer)) &&
    observations.every((one) => one.stopped === 'steps' || worth(one) === one.expected)
  );
}

/** The optimum that the code states beside each answer is right, so what fails comes after the table. */
export const statesRightValue = <I extends Input>(message: string): Mistake<I> => ({
  id: 'bad-traceback',
  message,
  shows({ observations, shown }) {
    const stated = observations.filter(({ claim }) => claim !== undefined);
    const isVaried = new Set(stated.map(({ claim }) => claim)).size > 2;
    return shown?.claim !== undefined && isVaried && stated.every(({ claim, expected }) => claim === expected);
  },
});

/**
 * The table is right on failing inputs, so the fault lies in the walk back. `isAttempt` tells an answer of the
 * asked kind from one that is not a walk back at all, such as the length.
 */
export function badTraceback<I extends Input>(
  message: string,
  isAttempt: (answer: unknown) => boolean,
  isRightTable: (cells: unknown[], input: I) => boolean,
): Mistake<I> {
  return {
    id: 'bad-traceback',
    message,
    async shows(evidence) {
      const answered = evidence.failures.filter(({ stopped }) => !stopped);
      if (answered.length > 0 && !answered.some(({ answer }) => isAttempt(answer))) return false;
      if (answered.length > 0 && hasRightLengths(evidence)) return true;
      // On a lone element, a table need never be looked at.
      const samples = (await tableSamples(evidence)).filter(
        ({ expected, input }) => expected > 0 && input.flat().length > 1,
      );
      return (
        samples.length > 0 &&
        samples.every(({ tables, input }) => tables.some(({ cells }) => isRightTable(cells, input)))
      );
    },
  };
}
