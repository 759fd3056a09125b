import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { latenessOf } from '../../grader/late/deadline.ts';
import { type Moment, readMoment } from '../../grader/late/moment.ts';
import { ASSIGNMENT, BROKEN, course, RIGHT } from './support.ts';

const POLICY = { due: '2026-01-15 23:59', latePenalty: { percentPerDay: 10, most: 50 } };

describe('a date and time', () => {
  test.each([
    '2026-01-15T21:26',
    '2026/1/15 21:26:00',
    'Thursday, 15 January 2026, 9:26 PM',
    'Jan 15th, 2026 at 9:26pm',
    '1/15/26 9:26 p.m.',
    '15/01/2026 21:26',
    '15.01.2026 21.26',
    '15-Jan-26 21:26',
    'Donnerstag, 15. Januar 2026, 21:26',
    'jueves, 15 de enero de 2026, 21:26',
    'mar. 15 janv. 2026 à 21h26',
    'четверг, 15 января 2026, 21:26',
    '2026年 01月 15日(木曜日) 21:26',
    '2026년 1월 15일 오후 9:26',
    '46037.893056',
  ])('is read from %s', (text) => {
    expect(readMoment(text)).toEqual({ clock: Date.UTC(2026, 0, 15, 21, 26), span: 60_000 });
  });

  test.each([
    ['Jan 16 at 8:30am', '2026-01-16T08:30'],
    ['Jan 16 at 8pm', '2026-01-16T20:00'],
    ['Jan 20 by 11:59pm', '2026-01-20T23:59'],
    ['Submitted: Jan 16 at 12:05am LATE', '2026-01-16T00:05'],
    ['Jan 16, 2025 at 8:30am (late)', '2025-01-16T08:30'],
    ['16 Jan at 20:30', '2026-01-16T20:30'],
    ['Dec 30 at 9am', '2025-12-30T09:00'],
  ])('is read as Canvas shows it, in the year nearest to the due date: %s', (text, time) => {
    expect(readMoment(text, undefined, readMoment('2026-01-15'))?.clock).toBe(Date.parse(`${time}Z`));
  });

  test.each([
    '2026-01-15 23:59 +01:99',
    '01/02/2026',
    '2026-02-30',
    '2026-01-15 25:00',
    '15 January',
    '2026-01-15 noon',
    '2026-01-15 23:59 IST',
    '2026-01-15 23:59 Mars/Base',
    '-',
  ])('is not guessed from %s', (text) => {
    expect(readMoment(text)).toBeUndefined();
  });
});

test.each([
  ['2026-01-15 23:59', '2026-01-15 23:59:59', 0],
  ['2026-01-15 23:59', '2026-01-16 00:00', 1],
  ['2026-01-15 23:59', '2026-01-16 23:59:30', 1],
  ['2026-01-15 23:59', '2026-01-17 00:00', 2],
  ['2026-01-15', '2026-01-15 23:59', 0],
  ['Jan 15, 2026 5 pm', '2026-01-15 17:01', 1],
  ['2026-01-15 23:59', '2026-01-15 23:00:00.000000000 -08:00', 0],
  ['2026-01-15T23:59-05:00', '2026-01-16 04:59:10.000000000 Z', 0],
  ['2026-01-15 23:59 America/New_York', '2026-01-16T05:00:00Z', 1],
  ['2026-07-15 11:59 PM EST', '2026-07-16T04:00:00Z', 1],
  ['2026-01-15 AoE', '2026-01-16T11:59:00Z', 0],
  ['2026-10-24 23:59 Europe/Paris', '2026-10-25 23:30 +01:00', 1],
])('due %s and handed in %s is %i days late', (due, time, days) => {
  const deadline = { due: readMoment(due) as Moment, percentPerDay: 10, most: 100 };
  const { late, penalty } = latenessOf({ time: readMoment(time) }, deadline);
  expect([late, penalty?.days ?? 0]).toEqual([days > 0, days]);
});

test('Blackboard: each started day costs, up to the most, and staff can move the date without a regrade', {
  tags: 'slow',
}, async () => {
  const attempt = (id: string, time: string) => ({ [`class/HW_${id}_attempt_2026-01-${time}_lis.ts`]: RIGHT });
  const files = { ...attempt('a', '15-23-59-01'), ...attempt('b', '17-00-00-01'), ...attempt('c', '30-12-00-00') };
  const { cwd, run, lines, read, scores } = course(files, 'class', POLICY);
  await run();
  expect(lines('grades.csv')).toEqual([
    'id,name,status,score,max_score,late,lis-length,days_late,score_before_penalty',
    'a,a,accepted,40,40,no,40,0,40',
    'b,b,accepted,32,40,yes,40,2,40',
    'c,c,accepted,20,40,yes,40,15,40',
  ]);
  expect(lines('canvas.csv')[3]).toBe('b,,,b,,32');
  expect(JSON.parse(read('reports/b.json'))).toMatchObject({
    score: 32,
    late: { days: 2, percent: 20, scoreBefore: 40 },
  });
  expect(read('reports/b.html')).toMatch(/32 \/ 40.*40 \/ 40 before the late penalty.*2 days late/s);

  writeFileSync(join(cwd, 'results/overrides.csv'), 'id;Due date;score\nb;16.01.2026;\nc;;38\n');
  writeFileSync(
    join(cwd, 'assignment.json'),
    JSON.stringify({ ...ASSIGNMENT, ...POLICY, latePenalty: { percentPerDay: 25 } }),
  );
  expect((await run()).stderr).toContain('3 unchanged');
  expect(scores()).toEqual({ a: '40', b: '30', c: '38' });
});

test('Canvas marks work late but gives no time, so staff must', { tags: 'slow' }, async () => {
  const files = {
    'class/a_1001_501_lis.ts': RIGHT,
    'class/b_LATE_1002_502_lis.ts': RIGHT,
    'class/c_LATE_1003_503_lis.ts': RIGHT,
  };
  const { cwd, run, outcomes, lines } = course(files, 'class', POLICY);
  expect((await run()).stdout).toMatch(/Needs review.*\n {2}b \(1002\): It is marked late/);
  expect(Object.values(outcomes())).toEqual(['accepted 40', 'needs-review', 'needs-review']);
  expect(lines('canvas.csv')).toHaveLength(3);
  writeFileSync(join(cwd, 'results/overrides.csv'), 'id,due,submitted\n1002,,2026-01-16 08:00\n1003,none,\n');
  await run();
  expect(Object.values(outcomes())).toEqual(['accepted 40', 'accepted 36', 'accepted 40']);
});

test("Moodle's times come from the worksheet", { tags: 'slow' }, async () => {
  const times = [
    'Submitted,"Friday, 16 January 2026, 12:05 AM"',
    'No submission,-',
    'Extension granted until: Monday,17/01/2026 10:00',
  ];
  const { run, outcomes, rows } = course(
    {
      ...Object.fromEntries([1, 2, 3].map((id) => [`class/Pat_${id}_assignsubmission_file/lis.ts`, RIGHT])),
      'sheet.csv': `Identifier,Status,Last modified (submission),Grade,Full name\n${times.map((time, i) => `Participant ${i + 1},${time},,Pat\n`).join('')}`,
    },
    'class',
    POLICY,
  );
  expect((await run()).stdout).toContain('Nothing says when the work of 3 students came');
  expect((await run(['--worksheet', 'sheet.csv'])).stdout).toMatch(/may be older than it.*shows an extension/s);
  expect(Object.values(outcomes())).toEqual(['accepted 36', 'needs-review', 'needs-review']);
  expect(rows('moodle.csv').map(({ Grade }) => Grade)).toEqual(['36']);
});

test('Brightspace: the last upload of code sets the time', { tags: 'slow' }, async () => {
  const { run, scores } = course(
    {
      'class/1001-2 - Pat Example - Jan 15, 2026 926 PM - lis.ts': RIGHT,
      'class/1001-2 - Pat Example - Jan 18, 2026 926 PM - thanks.png': 'x',
      'class/1002-2 - Sam Sample - Jan 15, 2026 926 PM - lis.js': BROKEN,
      'class/1002-2 - Sam Sample - Jan 16, 2026 1201 AM - lis.ts': RIGHT,
    },
    'class',
    POLICY,
  );
  await run();
  expect(scores()).toEqual({ 1001: '40', 1002: '36' });
});

test.each([
  ['2026-01-15 23:59', '36', /times are in UTC, so due is read in UTC too/],
  ['2026-01-15 23:59 America/Los_Angeles', '40', /1 accepted/],
])("Gradescope's times have a zone, and due is %s", { tags: 'slow' }, async (due, score, said) => {
  const metadata = `submission_11:
  :history:
  - :id: 10
    :created_at: 2026-01-01 00:00:00.000000000 Z
  :submitters:
  - :name: Pat Example
    :sid: '7'
  :created_at: 2026-01-16 07:30:00.123456000 Z
`;
  const files = { 'class/submission_11/lis.ts': RIGHT, 'class/submission_metadata.yml': metadata };
  const { run, scores } = course(files, 'class', { ...POLICY, due });
  expect((await run()).stdout).toMatch(said);
  expect(scores()).toEqual({ 7: score });
});

test.each([
  [{ due: '01/02/2026' }, 'could have the day or the month first'],
  [{ latePenalty: { percentPerDay: 10 } }, 'has a latePenalty but no due'],
])('%j is refused with the way out', async (settings, cause) => {
  expect(await course({ 'class/a.js': BROKEN }, 'class', settings).run()).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(cause),
  });
});
