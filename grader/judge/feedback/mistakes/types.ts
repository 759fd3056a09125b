import type { Hint } from '../../../languages/language.ts';
import type { Evidence, Finding, Input, Location } from '../../../model/exercise/types.ts';
import type { Outcome } from '../../../sandbox/messages.ts';
import type { Reproduction } from '../../answers/reproduce.ts';
import type { TimeFinding } from '../../growth/time.ts';
import type { Subject, Trial } from '../../subject.ts';

/** What the mistakes that are common to all exercises may look at, beyond what an exercise's own may. */
export interface Inquiry extends Evidence {
  subject: Subject;
  observations: Trial[];
  failures: Trial[];
  shown?: Trial;
  reproduction?: Reproduction;
  time: TimeFinding;
  hottest?: Location;
  inspect(input: Input): Promise<Outcome | undefined>;
}

/** `detail` is a sentence with the figures of this case. */
export type DetailedFinding = Finding | (Location & { detail: string });

export interface CommonMistake {
  id: string;
  message: string;
  /** Which of the language's hints ends the message. Default: the one for `id`. */
  hint?: Hint;
  shows(inquiry: Inquiry): DetailedFinding | Promise<DetailedFinding>;
}
