import { nonEmpty } from '../../model/exercise/inputs.ts';
import { INT_OVERFLOW } from '../../model/exercise/mistakes.ts';
import type { CommonMistake } from './context.ts';

/** This needs a language that reports overflows. In the others, an exercise may recognise one by the answers. */
export const SEEN_OVERFLOW: CommonMistake = {
  ...INT_OVERFLOW,
  shows({ failures, shown }) {
    const filled = nonEmpty(failures);
    const isOnlyFault = filled.length > 0 && filled.every(({ overflow }) => overflow === 'seen');
    return isOnlyFault && (shown?.overflowAt ?? true);
  },
};
