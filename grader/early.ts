// Stops at the worked examples for code that is not worth running further.

import { loadNotes } from './judge/notes.ts';
import { type Judged, resultWithoutRun } from './judge/results.ts';
import { CannotLoad, kindOfRefusal } from './languages/cannot-load.ts';
import type { Plan } from './model/plan.ts';
import type { Caller } from './resolve/calling/caller.ts';
import { loadError } from './resolve/match.ts';
import { isNotStarted } from './resolve/opened-file.ts';
import { describeCode } from './run/describe-code.ts';
import { Tester } from './run/tester.ts';
import { safeLine } from './text/show-value.ts';

/** Gives the result for an untouched starter, or for a function that asks for something that it cannot have. */
export async function ruleOnExamples(plan: Plan, caller: Caller): Promise<Judged | undefined> {
  const { program, callee } = caller;
  const examples = plan.cases.filter(({ group, input }) => group === 'examples' && caller.canExpress(input));
  await program.load();
  const outcomes = await new Tester(plan, caller, 'examples').call(
    examples.map(({ input }) => input),
    'full',
  );
  const outcome = outcomes.at(-1);
  const code = describeCode(caller, plan.task.exercise);
  const common = { ...code.identity, notes: loadNotes(code) };
  if (outcome && outcomes.length === 1 && isNotStarted(outcome)) {
    const message = `Not started: write the body of ${safeLine(callee.names[0] ?? callee.name)}.`;
    return resultWithoutRun(plan.task, { ...common, verdict: 'missing', notStarted: true, message });
  }
  if (!outcome?.cause || outcome.cause === 'access') return undefined;
  const location = program.locate(outcome.site);
  const cause = outcome.error?.replace('stopped: ', '') ?? '';
  const failure = new CannotLoad(cause, location ?? program.file, kindOfRefusal(outcome.cause));
  const { verdict, message, needsReview } = loadError(failure);
  const ruling = { verdict, location, message: safeLine(message), ...(needsReview && { needsReview }) };
  return resultWithoutRun(plan.task, { ...common, ...ruling });
}
