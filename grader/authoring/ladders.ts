// Whether an exercise's ladders can tell its time bound from the next class.

import { exceeds, type GrowthClass, spellGrowth } from '../model/exercise/growth.ts';
import { boundLabel } from '../model/exercise/statement.ts';
import type { Exercise } from '../model/exercise/types.ts';
import { curve, outgrows, STEPS } from '../model/growth-classifier.ts';
import type { TimeResult } from '../model/report.ts';
import type { Checked } from './check.ts';

/** `reference` is the time of the exercise's own solver, which shows how hard the families make code work. */
export function checkLadders(exercise: Exercise, reference: TimeResult): Checked {
  const { id, time, ladder } = exercise;
  const bound = boundLabel(exercise, time);
  const next: GrowthClass | undefined = STEPS.classes.find((growth) => exceeds(growth, time.growth));
  const cannot = (warning: string): Checked => ({
    subject: `${id}: the ladders cannot tell ${bound} from the next class`,
    warning,
  });
  if (reference.growth !== 'unknown' && exceeds(time.growth, reference.growth)) {
    return cannot(
      `the reference takes only ${reference.label} on them, so code that is slower by a whole class may pass. Unless it beats the bound on purpose, add a family on which every size grows.`,
    );
  }
  const pointsOf = (growth: GrowthClass) => ladder.sizes.map((size) => ({ size, cost: 10 * curve(growth)(size) }));
  if (next && !outgrows(pointsOf(next), time.growth, STEPS))
    return cannot(`at the last sizes, ${spellGrowth(next)} gains too little on it. End the ladder at a smaller size.`);
  return { subject: `${id}: the ladders tell ${bound} from the next class` };
}
