import type { Finding, Input, SeenTable } from '../../model/exercise/types.ts';
import type { Diagnosis } from '../../model/report.ts';
import type { Outcome } from '../../sandbox/messages.ts';
import type { Findings } from '../findings.ts';
import type { Subject, Trial } from '../subject.ts';
import { CALLING_MISTAKES } from './mistakes/calling.ts';
import { SPEED_MISTAKES } from './mistakes/speed.ts';
import { LAST_TABLE_MISTAKES, TABLE_MISTAKES } from './mistakes/tables.ts';
import type { Inquiry } from './mistakes/types.ts';

function openInquiry(subject: Subject, { groups, wrong, looping, reproduction, time, space }: Findings): Inquiry {
  const inspected = new Map<Input, Outcome | undefined>();
  const inspect = async (input: Input): Promise<Outcome | undefined> => {
    if (!inspected.has(input)) {
      await subject.load('tables');
      inspected.set(input, (await subject.call([input], 'glance', { tables: true }))[0]);
    }
    return inspected.get(input);
  };
  return {
    subject,
    observations: groups.flatMap(({ trials }) => trials),
    failures: [...wrong, ...looping],
    reproduction,
    time,
    hottest: time.lines[0],
    exponentialRecursion: wrong.length === 0 && time.growth === 'exponential' && space.isRecursive === true,
    inspect,
    async probe(input): Promise<Trial> {
      const question = subject.question(input) ?? { input, expected: Number.NaN };
      await subject.load();
      return (
        (await subject.ask([question], 'glance'))[0] ??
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

/** Names the first mistake that the submission's behaviour proves, if any. */
export async function diagnose(subject: Subject, findings: Findings): Promise<Diagnosis | undefined> {
  if (subject.hasHitBackstop) return undefined;
  const inquiry = openInquiry(subject, findings);
  const own = subject.exercise.mistakes ?? [];
  const mistakes =
    inquiry.failures.length > 0
      ? [...CALLING_MISTAKES, ...TABLE_MISTAKES, ...own, ...LAST_TABLE_MISTAKES]
      : [...own, ...SPEED_MISTAKES];
  for (const { id, message, shows } of mistakes) {
    let finding: Finding = false;
    try {
      finding = await shows(inquiry);
    } catch {
      // The grade is settled by now, and a name for the mistake is not worth losing it.
    }
    if (finding) return { id, message, ...(finding !== true && { file: finding.file, line: finding.line }) };
  }
  return undefined;
}
