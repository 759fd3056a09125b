import { nonEmpty } from '../../../model/exercise/inputs.ts';
import { INT_OVERFLOW } from '../../../model/exercise/mistakes.ts';
import type { CommonMistake } from './types.ts';

/** Where the language reports an overflow. In the others, an exercise may know one by its answers. */
export const SEEN_OVERFLOW: CommonMistake = {
  ...INT_OVERFLOW,
  shows({ subject, failures, shown }) {
    const filled = nonEmpty(failures);
    const isOnlyFault = filled.length > 0 && filled.every((trial) => subject.hasOverflowed(trial));
    return isOnlyFault && (subject.program.locate(shown?.outcome.overflow) ?? true);
  },
};
