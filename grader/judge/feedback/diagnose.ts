import type { Hint } from '../../languages/language.ts';
import type { Input, SeenTable } from '../../model/exercise/types.ts';
import { locationOf } from '../../model/places.ts';
import type { Diagnosis, Result } from '../../model/report.ts';
import type { Outcome } from '../../sandbox/messages.ts';
import type { Findings } from '../findings.ts';
import type { Subject, Trial } from '../subject.ts';
import { CALLING_MISTAKES } from './mistakes/calling.ts';
import { SEEN_OVERFLOW } from './mistakes/overflow.ts';
import { SPEED_MISTAKES } from './mistakes/speed.ts';
import { LAST_TABLE_MISTAKES, TABLE_MISTAKES } from './mistakes/tables.ts';
import type { CommonMistake, DetailedFinding, Inquiry } from './mistakes/types.ts';
import { findWrongCell } from './wrong-cell.ts';

function openInquiry(subject: Subject, { groups, wrong, looping, reproduction, time, space }: Findings): Inquiry {
  const inspected = new Map<Input, Outcome | undefined>();
  const inspect = async (input: Input): Promise<Outcome | undefined> => {
    if (!inspected.has(input)) {
      await subject.load('tables');
      inspected.set(input, (await subject.call([input], 'probe', { tables: true }))[0]);
    }
    return inspected.get(input);
  };
  const shown = reproduction?.trial;
  const first = shown ? [shown] : [];
  return {
    subject,
    shown,
    observations: [...first, ...groups.flatMap(({ trials }) => trials)],
    failures: [...first, ...wrong, ...looping],
    reproduction,
    time,
    hottest: time.lines[0],
    exponentialRecursion: time.growth === 'exponential' && space.isRecursive === true,
    inspect,
    async probe(input): Promise<Trial> {
      const question = subject.question(input) ?? { input, expected: Number.NaN };
      await subject.load();
      return (
        (await subject.ask([question], 'probe'))[0] ??
        subject.judge(question, { end: 'backstop', steps: 0, copySteps: 0 })
      );
    },
    async tables(input): Promise<SeenTable[]> {
      return ((await inspect(input))?.tables ?? []).map(({ cells, sharedRows, declared, beforeStart }) => ({
        cells,
        sharedRows,
        declared: subject.program.locate(declared),
        readBeforeStart: subject.program.locate(beforeStart),
      }));
    },
  };
}

async function firstThatShows(mistakes: CommonMistake[], inquiry: Inquiry): Promise<Diagnosis | undefined> {
  for (const { id, message, hint = id, shows } of mistakes) {
    let finding: DetailedFinding = false;
    try {
      finding = await shows(inquiry);
    } catch {
      // The grade is settled by now, and a name for the mistake is not worth losing it.
    }
    if (!finding) continue;
    const advice =
      finding !== true && 'detail' in finding
        ? finding.detail
        : inquiry.subject.program.language.spelling.hints[hint as Hint];
    return { id, message: advice ? `${message} ${advice}` : message, ...(finding !== true && locationOf(finding)) };
  }
  return undefined;
}

/** What the submission's behaviour proves of why its answers are wrong, and of why it is slow. */
export async function diagnose(subject: Subject, findings: Findings): Promise<Pick<Result, 'diagnosis' | 'wrongCell'>> {
  if (subject.hasHitBackstop) return {};
  subject.onStage('looking for the mistake');
  const inquiry = openInquiry(subject, findings);
  const own = subject.exercise.mistakes ?? [];
  const isWrong = inquiry.failures.length > 0;
  const ofAnswers = [SEEN_OVERFLOW, ...CALLING_MISTAKES, ...TABLE_MISTAKES, ...own, ...LAST_TABLE_MISTAKES];
  // An overflow on large inputs must not hide the pattern of another mistake.
  const apart = (trials: Trial[]): Trial[] =>
    trials.filter((one) => one === inquiry.shown || !subject.hasOverflowed(one));
  const ofWrong = { ...inquiry, failures: apart(inquiry.failures), observations: apart(inquiry.observations) };
  const wrong = isWrong ? await firstThatShows(ofAnswers, { ...ofWrong, exponentialRecursion: false }) : undefined;
  const ofRight = {
    ...inquiry,
    shown: undefined,
    failures: [],
    observations: inquiry.observations.filter(({ right }) => right),
  };
  const slow =
    !isWrong || findings.time.isTooSlow ? await firstThatShows([...own, ...SPEED_MISTAKES], ofRight) : undefined;
  if (wrong) return { diagnosis: { ...wrong, ...(slow && { also: slow }) } };
  const wrongCell = await findWrongCell(inquiry);
  // On its own beside a wrong answer, a cause of slowness would read as the cause of that answer.
  const diagnosis =
    slow && isWrong ? { ...slow, message: `Apart from that failure, your code is too slow. ${slow.message}` } : slow;
  return { ...(diagnosis && { diagnosis }), ...(wrongCell && { wrongCell }) };
}
