import { DEFAULT_ENGINE } from '../languages/index.ts';
import type { Task } from '../model/assignment/types.ts';
import type { Case } from '../model/cases/types.ts';
import { hasEmptyArgument } from '../model/exercise/inputs.ts';
import { INT_OVERFLOW } from '../model/exercise/mistakes.ts';
import type { Result } from '../model/report.ts';
import type { Caller } from '../resolve/calling/caller.ts';
import { safeLine } from '../text/show-value.ts';
import { hasPassed } from './answers/groups.ts';
import { withEmptyArguments } from './answers/reproduce.ts';
import { runExamples } from './examine.ts';
import { makeCounterexample } from './feedback/counterexample.ts';
import { diagnose } from './feedback/diagnose.ts';
import { findingNotes, loadNotes } from './feedback/notes.ts';
import { type Findings, gatherFindings } from './findings.ts';
import { type Measurements, measurements } from './growth/measurements.ts';
import { type Judged, unrun } from './results.ts';
import { type PartOutcome, scoreParts, shownScore } from './score.ts';
import { isWrong, Subject, type Trial } from './subject.ts';
import { rule, ruleOnExamples } from './verdict.ts';

function partOutcomes(
  { groups, waived, onLadders, cutOffs, time, space }: Findings,
  shown: Measurements,
  isAccepted: boolean,
  isOverflow: (trial: Trial) => boolean,
): PartOutcome[] {
  const status = (isMet: boolean): PartOutcome['status'] => (isMet ? 'passed' : 'failed');
  const ofGroups = groups.map((counted): PartOutcome => {
    const run = waived.find(({ group }) => group === counted.group) ?? counted;
    const passed = run.trials.filter(({ right }) => right).length;
    const isCutShort = !hasPassed(run) && passed === run.trials.length;
    const isExcused = run.trials.length === run.cases && run.trials.every((trial) => trial.right || isOverflow(trial));
    return {
      name: run.group,
      status: isCutShort ? 'skipped' : status(hasPassed(run)),
      passed,
      cases: run.cases,
      isOverflow: isExcused && !hasPassed(run),
    };
  });
  // Looping on empty input alone costs that group, and no more.
  const isInTime = !time.isTooSlow && !time.isExcused && cutOffs.every(({ input }) => hasEmptyArgument(input));
  return [
    ...ofGroups,
    // The speed of wrong answers is not judged.
    {
      name: 'time',
      status: isInTime && onLadders.some((one) => isWrong(one) && !isOverflow(one)) ? 'skipped' : status(isInTime),
    },
    { name: 'space', status: status(shown.space.ok) },
    { name: 'technique', status: status(space.isRecursive ?? isAccepted) },
  ];
}

/** Grades one function on one exercise. Throws if the grader itself is at fault. */
export async function judge(
  task: Task,
  caller: Caller,
  allCases: Case[],
  onStage: (stage: string) => void,
): Promise<Judged> {
  const subject = new Subject(task, caller, onStage);
  const { program, callee } = caller;
  const cases = caller.isProgram ? allCases.filter(({ input }) => caller.canExpress(input)) : allCases;
  const identity = {
    exercise: task.exercise.id,
    file: program.file,
    entry: caller.isProgram ? null : callee.name,
    language: program.language.name,
    ...(program.engine.name !== DEFAULT_ENGINE.name && { engine: program.engine.title }),
    calledAs: safeLine(caller.spell()),
  };
  const notes = [...caller.notes, ...loadNotes(program)];
  const examples = await runExamples(subject, cases);
  const early = ruleOnExamples(subject, examples);
  if (early) return unrun(task, { ...identity, ...early, notes });

  const findings = await gatherFindings(subject, cases, examples);
  const measured = measurements(subject, findings);
  const isFaulted = rule(subject, findings, measured).verdict !== 'accepted';
  const explanation = isFaulted ? await diagnose(subject, findings) : {};
  const smallest = findings.reproduction?.trial;
  if (findings.reproduction && !explanation.diagnosis && !explanation.wrongCell)
    findings.reproduction = await withEmptyArguments(subject, findings.reproduction);
  const { verdict, message, location, shown } = rule(subject, findings, measured);
  const isAccepted = verdict === 'accepted';
  const isOverflow = (trial: Trial): boolean =>
    explanation.diagnosis?.id === INT_OVERFLOW.id && subject.mayBeOverflow(trial);
  const { parts, total } = scoreParts(task, partOutcomes(findings, measured, isAccepted, isOverflow));
  const result: Result = {
    ...identity,
    verdict,
    message,
    score: shownScore(total, task.points, isAccepted),
    maxScore: task.points,
    ...measured,
    groups: parts,
    ...(shown && { counterexample: makeCounterexample(subject, shown) }),
    ...explanation,
    ...(location && { location }),
    notes: [...findingNotes(subject, findings, explanation.diagnosis, smallest), ...notes],
  };
  return { result, exactScore: total };
}
