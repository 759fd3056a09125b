import type { Task } from '../assignment/types.ts';
import type { Case } from '../cases/types.ts';
import { elementCount, hasEmptyArgument } from '../exercise/inputs.ts';
import { type Candidate, describeLoadProblem, isNotStarted } from '../find/opened-file.ts';
import { safeLine } from '../report/show-value.ts';
import type { Result, SpaceResult, TimeResult } from '../report/types.ts';
import type { Runner } from '../run/runner.ts';
import { checkStoredCase, failureMessage, makeCounterexample } from './counterexample.ts';
import { diagnose } from './diagnose.ts';
import { type Examination, examine, runExamples } from './examine.ts';
import { type GroupRun, hasPassed } from './groups.ts';
import { profileLines } from './profile.ts';
import { type Reproduction, reproduce } from './reproduce.ts';
import { type Judged, measurement, unrun } from './results.ts';
import { type PartOutcome, scoreParts, shownScore } from './score.ts';
import { measureSpace, type SpaceFinding } from './space.ts';
import { isCutOff, isWrong, Subject, type Trial } from './subject.ts';
import { isShort, ruleOnRightAnswers } from './verdict.ts';

const MOST_LOAD_NOTES = 2;

function loadNotes({ loaded: { problems, source } }: Candidate): string[] {
  return problems.slice(0, MOST_LOAD_NOTES).map((problem) => {
    const place = source.locate(problem.statementSite) ?? source.locate(problem.site);
    const what = safeLine(source.unmeter(describeLoadProblem(problem))).slice(0, 200);
    return `While loading, ${place ? `${place.file}:${place.line}` : 'the file'} ${what}. Grading went on without that statement.`;
  });
}

/** A starter, or a function that needs something that it cannot have, is not worth running further. */
function ruleOnExamples(
  { source, exercise }: Subject,
  { trials }: GroupRun,
): (Pick<Result, 'verdict' | 'message'> & Partial<Result>) | undefined {
  const { outcome } = trials[trials.length - 1];
  if (trials.length === 1 && isNotStarted(outcome)) {
    return {
      verdict: 'missing',
      notStarted: true,
      message: `Not started: write the body of ${exercise.functionName}.`,
    };
  }
  if (!outcome.cause || outcome.cause === 'access') return undefined;
  const location = source.locate(outcome.site);
  const cause = safeLine(outcome.error?.replace('stopped: ', '') ?? '');
  return {
    verdict: 'load-error',
    location,
    message: `${location ? `${location.file}:${location.line}` : source.file} cannot be graded: ${cause}.`,
  };
}

function groupOutcome(run: GroupRun): PartOutcome {
  const passed = run.trials.filter(({ right }) => right).length;
  const status = hasPassed(run) ? 'passed' : passed < run.trials.length ? 'failed' : 'skipped';
  return { name: run.group, status, passed, cases: run.cases };
}

async function timeResult(subject: Subject, { time, ladders }: Examination, isOk: boolean): Promise<TimeResult> {
  const { exercise } = subject;
  const { growth, ladder } = time;
  return {
    ...measurement(exercise, exercise.time, growth, isOk),
    ...(ladder && { family: ladder.family }),
    steps: ladders.flatMap((one) => one.points(one.allSizes)).reduce((total, { steps }) => total + steps, 0),
    points: ladder?.points(growth === 'exponential' ? ladder.allSizes : ladder.sizes) ?? [],
    lines: await profileLines(subject, time),
  };
}

function spaceResult(
  { exercise }: Subject,
  { growth, points, isOverBound, growsOn }: SpaceFinding,
  hasRunOut: boolean,
): SpaceResult {
  const isOk = !isOverBound && !hasRunOut && (exercise.space === undefined || points.length > 0);
  const family = points.at(-1)?.family;
  return {
    ...measurement(exercise, exercise.space, growth, isOk),
    ...(family && { family }),
    ...(growsOn && { mustBeFlat: true }),
    points: points.map(({ size, bytes }) => ({ size, bytes: Math.max(0, Number(bytes.toPrecision(2))) })),
  };
}

/** Grades one function on one exercise. Throws if the grader itself is at fault. */
export async function judge(task: Task, candidate: Candidate, cases: Case[], runner: Runner): Promise<Judged> {
  const subject = new Subject(task, runner, candidate);
  const { exercise } = task;
  const identity = { file: candidate.file.name, entry: candidate.name, notes: loadNotes(candidate) };
  const examples = await runExamples(subject, cases);
  const early = ruleOnExamples(subject, examples);
  if (early) return unrun(task, { ...identity, ...early });

  const examination = await examine(subject, cases, examples);
  const { groups, ladders } = examination;
  const inGroups = groups.flatMap(({ trials }) => trials);
  const onLadders = (): Trial[] => ladders.flatMap(({ trials }) => [...trials.values()]);
  const cutOffs = [...inGroups.filter(isCutOff), ...(examination.time.isTooSlow ? onLadders().filter(isCutOff) : [])];
  const isMeasured = examination.time.ladder !== undefined && !onLadders().some(({ stopped }) => stopped === 'threw');
  const isInTime = isMeasured && !examination.time.isTooSlow;
  const time = await timeResult(subject, examination, isInTime && cutOffs.every(({ stopped }) => stopped === 'memory'));

  const wrong = [...inGroups, ...onLadders()].filter(isWrong);
  for (const trials of [...groups.map((run) => run.trials), onLadders()])
    for (const trial of trials.filter(isWrong).slice(0, 1)) checkStoredCase(subject, trial);
  const reproduction: Reproduction | undefined =
    wrong.length > 0 ? await reproduce(subject, wrong, examination.history) : undefined;
  const failsOnLadder = onLadders().some(isWrong);

  const spaceFinding = await measureSpace(subject, ladders, examination.time);
  const space = spaceResult(subject, spaceFinding, cutOffs[0]?.stopped === 'memory');
  const isOverBound = !isInTime && examination.time.growth !== 'unknown';
  const looping = isOverBound
    ? []
    : cutOffs.filter(isShort).sort((a, b) => elementCount(a.input) - elementCount(b.input));
  const cutOff = looping.find(({ stopped }) => stopped === cutOffs[0].stopped) ?? cutOffs[0];
  const ruling: Pick<Result, 'verdict' | 'message' | 'location'> = reproduction
    ? {
        verdict: reproduction.trial.stopped ? 'runtime-error' : 'wrong-answer',
        message: failureMessage(subject, reproduction),
        location: subject.source.locate(reproduction.trial.outcome.site),
      }
    : ruleOnRightAnswers({
        subject,
        limits: runner.limits,
        time,
        space,
        spaceFinding,
        cutOff,
        caseCount: inGroups.length,
      });

  const status = (isMet: boolean): PartOutcome['status'] => (isMet ? 'passed' : 'failed');
  const { parts, total } = scoreParts(task, [
    ...groups.map(groupOutcome),
    {
      name: 'time',
      status: status(isInTime && !failsOnLadder && cutOffs.every(({ input }) => hasEmptyArgument(input))),
    },
    { name: 'space', status: status(space.ok) },
    { name: 'technique', status: status(spaceFinding.isRecursive ?? ruling.verdict === 'accepted') },
  ]);
  const isAccepted = ruling.verdict === 'accepted';
  const shown = reproduction ?? (looping.includes(cutOff) ? { trial: cutOff, earlier: [] } : undefined);
  const diagnosis = isAccepted
    ? undefined
    : await diagnose({
        subject,
        reproduction,
        observations: inGroups,
        failures: [...wrong, ...looping],
        exponentialRecursion: wrong.length === 0 && time.growth === 'exponential' && spaceFinding.isRecursive === true,
        time: examination.time,
        hottest: time.lines[0],
      });
  if (groups.some(({ isSampled }) => isSampled))
    identity.notes.push('Every call spends millions of steps on set-up, so the largest groups were sampled evenly.');
  const result: Result = {
    exercise: exercise.id,
    file: identity.file,
    entry: identity.entry,
    verdict: ruling.verdict,
    message: ruling.message,
    score: shownScore(total, task.points, isAccepted),
    maxScore: task.points,
    time,
    space,
    groups: parts,
    ...(shown && { counterexample: makeCounterexample(subject, shown) }),
    ...(diagnosis && { diagnosis }),
    ...(ruling.location && { location: ruling.location }),
    notes: identity.notes,
  };
  return { result, exactScore: total };
}
