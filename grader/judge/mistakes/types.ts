import type { Evidence, Finding, Input, Location } from '../../exercise/types.ts';
import type { Outcome } from '../../run/messages.ts';
import type { Reproduction } from '../reproduce.ts';
import type { Subject, Trial } from '../subject.ts';
import type { TimeFinding } from '../time.ts';

/** What the mistakes that are common to all exercises may look at, beyond what an exercise's own may. */
export interface Inquiry extends Evidence {
  subject: Subject;
  observations: Trial[];
  failures: Trial[];
  reproduction?: Reproduction;
  time: TimeFinding;
  hottest?: Location;
  inspect(input: Input): Promise<Outcome | undefined>;
}

export interface CommonMistake {
  id: string;
  message: string;
  shows(inquiry: Inquiry): Finding | Promise<Finding>;
}
