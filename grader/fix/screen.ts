// Tries each edit on a few short cases, to find the one that is worth a whole grading.

import type { RunEvidence } from '../model/evidence.ts';
import { elementCount, evenSample } from '../model/exercise/inputs.ts';
import type { Exercise } from '../model/exercise/types.ts';
import type { Plan } from '../model/plan.ts';
import { isCutOff, isRight, type TestCase, type Trial } from '../model/trial.ts';
import type { Answered, Caller } from '../resolve/calling/caller.ts';
import { isShortCase } from '../run/diagnose/contrast.ts';
import { makeTrial } from '../run/make-trial.ts';
import type { Outcome } from '../sandbox/messages.ts';
import { ChildCrash } from '../sandbox/runner.ts';
import type { FileEdit, Schema } from './copies.ts';
import { isAnswerUnseen, reread } from './reread.ts';
import { sampleFor } from './sample.ts';

/** An edit that has passed the sample, and the way in which it was called. */
export interface Survivor {
  edit: FileEdit;
  caller: Caller;
}

/** The whole screening may take this many steps of the fastest language. */
const MAX_STEPS = 40_000_000;
/** A call that hangs, or that may end its process, counts as this many more, so that only a few can. */
const STEPS_BY_END: Partial<Record<Outcome['end'], number>> = { backstop: MAX_STEPS / 3, memory: MAX_STEPS / 20 };
/** Set-up is cheap work, as in the search for a wrong answer, so this many of its steps count as one. */
const SET_UP_STEPS_PER_STEP = 16;
/** The budget of a call doubles with each element between these two, so that an endless loop on a tiny input is cheap. */
const CALL_STEPS = { min: 10_000, max: 2_000_000, freeElements: 4 };
const MAX_CALL_DEPTH = 500;
const MAX_KILLERS = 12;
/** The place of the answer is chosen from this many cases. */
const PROBES = 8;

class Screen {
  stepsLeft = MAX_STEPS;

  constructor(
    readonly exercise: Exercise,
    readonly schema: Schema,
    readonly setUpSteps: number,
  ) {}

  async call(caller: Caller, variant: number, cases: TestCase[], capture = false): Promise<Answered[]> {
    const { program } = caller;
    const inputs = cases.map(({ input }) => input);
    if (inputs.length === 0) return [];
    const budgets = inputs.map((input) => {
      const doublings = Math.max(0, elementCount(input) - CALL_STEPS.freeElements);
      return 2 * this.setUpSteps + Math.min(CALL_STEPS.min * 2 ** doublings, CALL_STEPS.max);
    });
    if (this.schema.needsLoads) await program.load();
    const outcomes = await caller
      .call(inputs, budgets, { variant, capture, maxDepth: MAX_CALL_DEPTH })
      .catch((error) => {
        if (!(error instanceof ChildCrash)) throw error;
        // A crash costs a new process, as running out of memory does.
        return [{ end: 'memory' as const, steps: 0, copySteps: 0 }];
      });
    for (const [i, { end, steps }] of outcomes.entries()) {
      // A huge array is charged for and never made.
      const taken = Math.min(steps, budgets[i]);
      const free = Math.min(taken, this.setUpSteps) * (1 - 1 / SET_UP_STEPS_PER_STEP);
      this.stepsLeft -= (taken - free + program.loadSteps) * program.engine.stepCost + (STEPS_BY_END[end] ?? 0);
    }
    return outcomes;
  }

  /** Gives the first of the cases that the variant does not get right. */
  async firstFailure(caller: Caller, variant: number, cases: TestCase[]): Promise<Trial | undefined> {
    const outcomes = await this.call(caller, variant, cases);
    const trials = outcomes.map((outcome, i) => makeTrial(this.exercise, caller.program, cases[i], outcome));
    return trials.find((trial) => !isRight(trial));
  }
}

/**
 * Gives the first edit that passes the sample. One that is slow on longer cases, or fails at a limit or an edge, is given only
 * if no other does better. `shown` is the failure that the edit must mend.
 */
export async function likeliestEdit(
  plan: Plan,
  schema: Schema,
  evidence: RunEvidence,
  shown: Trial,
): Promise<Survivor | undefined> {
  const { exercise } = plan.task;
  const { short, failed, medium, atEdges, setUpSteps } = sampleFor(plan, schema.caller, evidence);
  const screen = new Screen(exercise, schema, setUpSteps);
  const isLenient = plan.task.signature === 'lenient';
  const probes = isLenient && isAnswerUnseen(schema.caller, evidence) ? evenSample(short, PROBES) : [];
  // A case that has rejected one edit is likely to reject the next.
  let killers = failed;
  // The code may have a second fault that only longer inputs show, such as a table of a fixed size.
  const isBeyondLimit = (trial: Trial): boolean => isShortCase(shown) && !isShortCase(trial);
  let best: (Survivor & { flaws: number }) | undefined;
  await schema.caller.program.load();
  for (const [variant, edit] of schema.edits) {
    if (screen.stepsLeft <= 0 || best?.flaws === 0) break;
    const probed = await screen.call(schema.caller, variant, probes, true);
    const found = probes.length > 0 ? reread(schema.caller, exercise, probes, probed) : undefined;
    const caller = found ?? schema.caller;
    const failure = (cases: TestCase[]): Promise<Trial | undefined> => screen.firstFailure(caller, variant, cases);
    if ((await failure([shown])) || (await failure(killers))) continue;
    const killer = await failure(short);
    if (killer && !isBeyondLimit(killer)) killers = [killer, ...killers].slice(0, MAX_KILLERS);
    const last = killer ?? (await failure(medium));
    if (last && !isBeyondLimit(last) && (killer || !isCutOff(last))) continue;
    let flaws = last ? atEdges.length + 1 : 0;
    for (const cases of atEdges) if (await failure(cases)) flaws++;
    if (!best || flaws < best.flaws) best = { edit, caller, flaws };
  }
  return best;
}
