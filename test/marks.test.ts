// The scale of by-mistake, on evidence that is written out here. No process is started.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { assignmentFrom, readAssignment } from '../grader/catalog/read-assignment.ts';
import { MISTAKE_BY_KIND, WRONG_MEMO } from '../grader/fix/names.ts';
import { hide, withHints } from '../grader/judge/hide.ts';
import { KINDS } from '../grader/languages/edits/kinds.ts';
import { COMMON_MISTAKE_IDS } from '../grader/model/assignment/credit.ts';
import { CALLING_MISTAKES } from '../grader/run/diagnose/calling.ts';
import { CULPRITS } from '../grader/run/diagnose/culprits.ts';
import { SEEN_OVERFLOW } from '../grader/run/diagnose/overflow.ts';
import { SPEED_MISTAKES } from '../grader/run/diagnose/speed.ts';
import { LAST_TABLE_MISTAKES, TABLE_MISTAKES } from '../grader/run/diagnose/tables.ts';
import { NARROW_CELLS, TRAIT_MISTAKES } from '../grader/run/diagnose/traits.ts';
import { folderWith } from './support/cli.ts';
import { evidenceOf, judged, RIGHT, trial, WRONG, WRONG_ON_EMPTY } from './support/evidence.ts';

const marked = (evidence, task = {}) => judged({ ...evidence, task: { scoring: 'by-mistake', ...task } });
const named = (id, explains = 'failures') => ({ explanation: { diagnosis: { id }, explains } });
const wrongIn = (groups, answerIn) =>
  Object.fromEntries(groups.map((group, i) => [group, { ...WRONG, expected: i + 5, answer: answerIn(i) }]));

const FILLED = ['examples', 'edge', 'tiny', 'small', 'medium', 'large'];
const WRONG_THROUGHOUT = { fails: wrongIn(FILLED, (i) => i + 2), onLadders: [WRONG] };
const SLIP = { ...WRONG_THROUGHOUT, ...named('off-by-one', 'slip') };
const SLOW = { growth: 'n^3', status: 'broken' };
const OVERFLOW = { ...WRONG, overflow: 'seen' };
const THREW = trial('threw', { error: 'went out of bounds' });
const TABLE = { fails: { large: THREW }, onLadders: [RIGHT, THREW], ...named('small-table') };
const FIX = { file: 'a.js', line: 5, before: 'i < n', after: 'i <= n' };
const repairedTo = (evidence) => ({ ...WRONG_THROUGHOUT, repair: { fix: FIX, evidence: evidenceOf(evidence) } });

describe('the default scale', () => {
  test.each([
    ['empty input', { fails: { empty: WRONG_ON_EMPTY } }, 95, 'edges'],
    ['an int', { fails: { edge: OVERFLOW, large: OVERFLOW }, ...named('int-overflow') }, 90, 'edges'],
    [
      'an int that narrows silently',
      { fails: { edge: { ...WRONG, overflow: 'possible' }, large: OVERFLOW } },
      90,
      'edges',
    ],
    ['empty input and an int', { fails: { empty: WRONG_ON_EMPTY, edge: OVERFLOW, large: OVERFLOW } }, 85.5, 'edges'],
    ['a fixed table', TABLE, 80, 'edges'],
    ['a fixed table and an int', { ...TABLE, fails: { edge: OVERFLOW, large: THREW } }, 75, 'edges'],
    ['a fixed table in slow code', { ...TABLE, time: SLOW }, 60, 'by-group'],
    [
      'a table too small for the medium group',
      { ...TABLE, fails: { medium: THREW, large: THREW, small: { ...RIGHT, answer: 2 } } },
      70,
      'mistake',
    ],
    ['a slip', SLIP, 70, 'mistake'],
    ['a slip and empty input', { ...SLIP, fails: { ...SLIP.fails, empty: WRONG_ON_EMPTY } }, 66.5, 'mistake'],
    ['a slip in slow code', { ...SLIP, time: SLOW }, 49, 'mistake'],
    ['one edit', repairedTo({}), 70, 'one-edit'],
    ['one edit from slow code', repairedTo({ time: SLOW }), 49, 'one-edit'],
    ['one edit from code with an int', repairedTo({ fails: { edge: OVERFLOW, large: OVERFLOW } }), 63, 'one-edit'],
    [
      'a slip that costs less by group',
      { ...SLIP, fails: wrongIn(['large'], () => 7), onLadders: [] },
      85.38,
      'by-group',
    ],
  ])('%s', (_name, evidence, score, rule) => {
    const result = marked(evidence);
    expect([result.score, result.mark.rule]).toEqual([score, rule]);
    // The parts stay as they are by group, and the credit makes up the rest.
    const byGroup = judged(evidence);
    expect(result.groups).toEqual(byGroup.groups);
    expect(byGroup.score + result.mark.added).toBeCloseTo(score, 9);
    expect(byGroup.mark).toMatchObject({ rule: 'by-group', added: 0 });
  });

  test.each([
    ['a wrong idea', { ...WRONG_THROUGHOUT, ...named('greedy') }],
    ['a constant that matches a model', { ...SLIP, fails: wrongIn(FILLED, () => 1) }],
    ['one pass that matches a model', { ...SLIP, time: { growth: 'n' } }],
    ['a name that no model is behind', { ...WRONG_THROUGHOUT, ...named('base-case') }],
    ['a limit that fails the tiny inputs', { ...WRONG_THROUGHOUT, ...named('small-infinity') }],
    ['an edge beside another fault', { fails: { ...WRONG_THROUGHOUT.fails, empty: WRONG_ON_EMPTY } }],
    ['an edit after which the code is still wrong', repairedTo({ fails: { large: WRONG } })],
    ['slow code', { time: SLOW, ...named('no-memo', 'slowness') }],
  ])('%s gains nothing', (_name, evidence) => {
    expect(marked(evidence)).toEqual(judged(evidence));
  });

  test.each([
    [[16], 'by-group'],
    [[16, 70], 'mistake'],
    [[16, 4000], 'by-group'],
  ])('code that throws before its class shows, after %j steps, is marked %s', (costs, rule) => {
    const points = costs.map((cost, i) => ({ size: 4 << i, cost }));
    const fails = { medium: THREW, large: THREW, small: { ...RIGHT, answer: 2 } };
    expect(marked({ ...TABLE, fails, time: { growth: 'unknown', points } }).mark.rule).toBe(rule);
  });

  test('the sentence gives the percentage and what it is of, and accepted work has none', () => {
    expect(marked({ ...SLIP, time: SLOW }).mark.message).toMatch(/off-by-one, which earns 70% of the 70 points that/);
    expect(marked({}).mark).toBeUndefined();
  });
});

describe("an instructor's credit", () => {
  test.each([
    [SLIP, { 'off-by-one': 85 }, 85],
    [{ ...WRONG_THROUGHOUT, ...named('greedy') }, { greedy: 30 }, 30],
    [{ ...named('greedy'), fails: wrongIn(FILLED, () => 1) }, { greedy: 30 }, 5],
    [repairedTo({}), { 'one-edit': 60 }, 60],
    [{ ...repairedTo({}), ...SLIP }, { 'off-by-one': 40, 'one-edit': 90 }, 40],
    [repairedTo({}), { 'one-edit': 100 }, 99.99],
    [{ fails: { empty: WRONG_ON_EMPTY } }, { 'empty-input': 98 }, 98],
    [{ fails: { empty: WRONG_ON_EMPTY } }, { 'empty-input': 10 }, 95],
    [{ time: SLOW, onLadders: [{ ...RIGHT, answer: 2 }], ...named('no-memo', 'slowness') }, { 'no-memo': 75 }, 75],
    [{ ...WRONG_THROUGHOUT, time: SLOW, ...named('no-memo', 'slowness') }, { 'no-memo': 75 }, 5],
  ])('case %#', (evidence, credit, score) => {
    expect(marked(evidence, { credit }).score).toBe(score);
  });

  test('holds for a mistake that only the edit has named', () => {
    const result = marked({ ...repairedTo({}), proven: { id: 'base-case' } }, { credit: { 'base-case': 85 } });
    expect(result).toMatchObject({ score: 85, diagnosis: { id: 'base-case' } });
  });

  test('may name every mistake that is common to all exercises', () => {
    const all = [SEEN_OVERFLOW, ...CALLING_MISTAKES, ...SPEED_MISTAKES, ...TABLE_MISTAKES, ...LAST_TABLE_MISTAKES];
    const ids = [
      ...all,
      NARROW_CELLS,
      WRONG_MEMO,
      ...TRAIT_MISTAKES,
      ...CULPRITS,
      ...Object.values(MISTAKE_BY_KIND),
    ].map(({ id }) => id);
    expect(COMMON_MISTAKE_IDS).toEqual(expect.arrayContaining(ids));
    expect(KINDS.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(MISTAKE_BY_KIND)));
  });
});

describe('the assignment', () => {
  const read = (top, entry = {}) => assignmentFrom({ exercises: [{ id: 'lis', ...entry }], ...top }, 'a.json');

  test.each([
    [{ version: 1 }, {}, { scoring: 'by-group', hints: 'line' }],
    [{ version: 2 }, {}, { scoring: 'by-mistake' }],
    [{ version: 1, scoring: 'by-mistake', hints: 'fix' }, { hints: 'none' }, { scoring: 'by-mistake', hints: 'none' }],
    [{ version: 2 }, { scoring: 'by-group' }, { scoring: 'by-group' }],
    [
      { version: 2, credit: { 'non-strict': 80, 'split-range': 5, greedy: 9 } },
      { credit: { greedy: 20 } },
      { credit: { 'non-strict': 80, greedy: 20 } },
    ],
  ])('%j with %j', async (top, entry, settings) => {
    expect((await read(top, entry)).tasks[0]).toMatchObject(settings);
  });

  test.each([
    [{ version: 2, credit: { nonstrict: 80 } }, {}, /a.json: "credit" names "nonstrict".*Did you mean "?non-strict/],
    [{ version: 2 }, { credit: { 'split-range': 80 } }, /exercises\[0\]: "credit" names "split-range"/],
    [{ version: 1, credit: { greedy: 80 } }, {}, /no effect.*"scoring": "by-mistake"/],
    [{ version: 2, credit: { greedy: 120 } }, {}, /greedy.*100/],
    [{ version: 3 }, {}, /version must be 1 or 2/],
  ])('%j with %j is refused', async (top, entry, message) => {
    const text = JSON.stringify({ ...top, exercises: [{ id: 'lis', ...entry }] });
    await expect(readAssignment(join(folderWith({ 'a.json': text }), 'a.json'))).rejects.toThrow(message);
  });
});

describe('what a student sees', () => {
  const repaired = marked(repairedTo({}));

  test.each([
    ['none', undefined],
    ['line', { file: 'a.js', line: 5 }],
    ['fix', FIX],
  ])('with the hints %s', (hints, fix) => {
    expect(withHints(repaired, hints).fix).toEqual(fix);
  });

  test('neither a line nor a name comes from the hidden cases', () => {
    const hidden = hide(marked({ ...repairedTo({}), ...SLIP }), marked({}));
    expect(hidden).toMatchObject({ score: 70, mark: { added: 65 } });
    expect(JSON.stringify(hidden)).not.toMatch(/"fix"|off-by-one/);
  });

  test('the public cases give both, where they show the same', () => {
    expect(hide(repaired, repaired)).toMatchObject({ fix: FIX, mark: repaired.mark });
  });
});
