// A child must take each number of sandbox/policy.ts from the load request, and keep no copy of its own.
import { afterEach, expect, test, vi } from 'vitest';
import type { LanguageName } from '../../../grader/model/report.ts';
import { POLICY, type Policy } from '../../../grader/sandbox/policy.ts';
import { Sandbox } from '../../../grader/sandbox/sandbox.ts';
import { endProcess } from '../../support/programs.ts';
import type { Suite } from './fixtures.ts';
import { runProgram } from './programs.ts';

interface Probe {
  changes: Partial<Policy>;
  /** These languages have nothing for the number to limit. */
  notIn?: LanguageName[];
  /** Gives something that the changes alter, and that is otherwise the same on every run. */
  observe(suite: Suite): Promise<unknown>;
}

const NATIVE: LanguageName[] = ['c', 'cpp'];
const COMPILED: LanguageName[] = [...NATIVE, 'java'];
const TEXT = 'x'.repeat(5000);

/** Observes one field of the outcome of one call. */
const field =
  (name, entry, argument, options = {}) =>
  async ({ open }: Suite) =>
    (await (await open()).call(entry, [argument], options))[0][name];

const fieldOfGrid =
  (name) =>
  async ({ open }: Suite) => {
    const { program, call } = await open();
    await program.load('tables');
    return (await call('grid', [0], { tables: true }))[0][name];
  };

async function countAroundWork({ open }: Suite) {
  const { call } = await open();
  await call('count', [0]);
  await call('turns', [5000]);
  return (await call('count', [0]))[0].answer;
}

/** Python knows only the peak of its whole process, so the hoard needs a new one. */
function endOfHoard(suite: Suite) {
  endProcess();
  return field('end', 'hoard', 2_500_000, { budgets: [6_000_000] })(suite);
}

const replyAt = (index) => vi.mocked(Sandbox.prototype.request).mock.results.at(index).value;

async function hasLineForEachCall({ open }: Suite) {
  await (await open()).call('echo', Array(30).fill(0));
  return (await replyAt(-1)).messages.length >= 30;
}

/** A demo that is stopped is left out of a second load, so only the first load shows its cost. */
async function stepsOfEndlessDemo({ fixtures, openText }: Suite) {
  await openText(fixtures.endlessDemo);
  return (await replyAt(0)).messages.at(-1).loaded.steps;
}

const PROBES: Probe[] = [
  { changes: { stepsBetweenStarts: 1000 }, notIn: ['javascript'], observe: countAroundWork },
  { changes: { maxCallDepth: 500 }, notIn: ['javascript'], observe: field('isStackOverflow', 'nest', 2000) },
  {
    changes: { maxReadsAtEnd: 3 },
    observe: async ({ openText, fixtures }) =>
      (await runProgram(await openText(fixtures.commands), [['', ['quiet']]]))[0].steps,
  },
  { changes: { maxOutput: 3 }, observe: field('output', 'shout', 'abcdef', { capture: true }) },
  { changes: { maxErrorLength: 1 }, observe: field('error', 'fail', 0) },
  { changes: { freeCharacters: 1000 }, observe: field('steps', 'scan', TEXT) },
  { changes: { charactersPerStep: 4 }, observe: field('steps', 'scan', TEXT) },
  { changes: { minBulkSteps: 100 }, observe: field('bulk', 'scan', TEXT, { budgets: [50] }) },
  // The hoard is too small by either of the usual numbers.
  { changes: { hoardShare: 0, minHoardBytes: 2 ** 20 }, observe: endOfHoard },
  { changes: { heartbeatSeconds: -1 }, observe: hasLineForEachCall },
  { changes: { budgetsPerLoad: 0 }, notIn: COMPILED, observe: stepsOfEndlessDemo },
  {
    changes: { maxReportedStatements: 0 },
    notIn: COMPILED,
    observe: async ({ fixtures, openText }) => (await openText(fixtures.failingDemo)).program.skipped,
  },
  {
    changes: { maxFunctions: 2 },
    notIn: COMPILED,
    observe: async ({ fixtures, openText }) => (await openText(fixtures.functions)).program.functions.length,
  },
  { changes: { maxValueDepth: 1 }, notIn: NATIVE, observe: field('answer', 'echoTable', [[1]]) },
  {
    changes: { maxFields: 1 },
    notIn: NATIVE,
    observe: field('answer', 'add', 0, { inputs: [[1, 2]], constructorArity: 1, givesInstance: true }),
  },
  { changes: { maxLabelLength: 3 }, notIn: COMPILED, observe: field('answer', 'power', 200) },
  { changes: { maxIntegerBits: 8 }, notIn: COMPILED, observe: field('answer', 'power', 10) },
  { changes: { maxTables: 0 }, notIn: NATIVE, observe: fieldOfGrid('tables') },
  { changes: { tableCorner: 1 }, notIn: NATIVE, observe: fieldOfGrid('tables') },
  { changes: { maxTableSize: 1 }, notIn: NATIVE, observe: fieldOfGrid('tables') },
  { changes: { maxKeys: 0 }, notIn: NATIVE, observe: fieldOfGrid('keys') },
];

export function testPolicy(suite: Suite) {
  const { request } = Sandbox.prototype;
  afterEach(() => vi.restoreAllMocks());

  async function observeUnder(policy: Policy, { observe }: Probe) {
    // A load that no call has touched would be used again, with the policy that it had.
    await (await suite.open()).call('echo', [0]);
    const spy = vi.spyOn(Sandbox.prototype, 'request').mockImplementation(function (sent, seconds) {
      return request.call(this, sent.kind === 'load' ? { ...sent, policy } : sent, seconds);
    });
    const observed = await observe(suite);
    spy.mockRestore();
    return observed;
  }

  test('every number has a probe', () => {
    expect(PROBES.flatMap(({ changes }) => Object.keys(changes)).sort()).toEqual(Object.keys(POLICY).sort());
  });

  for (const probe of PROBES.filter(({ notIn }) => !notIn?.includes(suite.language.name)))
    test(`takes ${Object.keys(probe.changes).join(' and ')} from the request`, async () => {
      const changed = await observeUnder({ ...POLICY, ...probe.changes }, probe);
      expect(changed).not.toEqual(await observeUnder(POLICY, probe));
    });
}
