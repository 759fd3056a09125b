// What lenient calling would have done, for naming the mistakes of code that is called strictly.

import type { Exercise } from '../../model/exercise/types.ts';
import { argumentForms } from './argument-forms.ts';
import { Caller } from './caller.ts';
import { chooseReading } from './choose-reading.ts';
import { MAX_STEPS_FOR_A_GUESS } from './prober.ts';
import type { Probe } from './reading.ts';

const MAX_FORMS_TRIED = 6;

/** Whether the function behaves differently once its other parameters are filled. It loads the program afresh. */
export async function respondsToMoreArguments(
  { callee, program }: Caller,
  exercise: Exercise,
  { input, outcome }: Probe,
): Promise<boolean> {
  for (const form of argumentForms(callee, exercise).slice(0, MAX_FORMS_TRIED)) {
    await program.load();
    const caller = new Caller({ ...callee, program }, exercise, form);
    const [{ steps, error }] = await caller.call([input], [MAX_STEPS_FOR_A_GUESS]);
    if (steps !== outcome.steps || error !== outcome.error) return true;
  }
  return false;
}

/** Whether the right answer is in what each of the calls printed. */
export function printsTheAnswer(probes: Probe[], exercise: Exercise): boolean {
  const { reading, passRate } = chooseReading(probes, exercise);
  return reading.source === 'printed' && passRate === 1;
}
