// What every language must do for the grader. Each language runs it on programs of its own.
import { describe, expect, test } from 'vitest';
import { listExercises } from '../../grader/index.ts';
import { CannotLoad } from '../../grader/languages/cannot-load.ts';
import type { Language } from '../../grader/languages/language.ts';
import { NOT_STARTED } from '../../grader/model/exercise/statement.ts';
import { Opaque } from '../../grader/text/opaque.ts';
import { needThroughout } from '../support/needs.ts';
import { openOnce, openProgram } from '../support/programs.ts';
import { FEATURE_TESTS } from './contract/features.ts';
import type { Fixtures, Suite } from './contract/fixtures.ts';
import { testNativeCode } from './contract/native.ts';
import { testPolicy } from './contract/policy.ts';

export function testContract(language: Language, fixtures: Fixtures) {
  needThroughout(language);
  const name = `code${fixtures.ending}`;
  const suite: Suite = {
    language,
    fixtures,
    open: openOnce(language, name, fixtures.functions),
    openText: (text) => openProgram(language, name, text ?? expect.unreachable('the fixture is missing')),
  };
  testCore(suite);
  for (const feature of language.supports) describe(feature, () => FEATURE_TESTS[feature](suite));
  describe('policy', () => testPolicy(suite));
  if (language.isNative) describe('native code', () => testNativeCode(suite));
}

function testCore({ language, fixtures, open, openText }: Suite) {
  test('claims its own files', () => {
    expect([`a${fixtures.ending}`, 'a.pdf'].map(language.isSource)).toEqual([true, false]);
  });

  test('lists the functions, and which leads to which', async () => {
    const { program, named } = await open();
    expect(named('echo')).toMatchObject({ parameters: 1, definedIn: program.file });
    expect(program.uses(named('outer'), named('echo'))).toBe(true);
    expect(program.uses(named('echo'), named('outer'))).toBe(false);
  });

  test('carries every kind of argument there and back', async () => {
    const { call } = await open();
    const kinds = { echo: [0, -7, 2 ** 50], echoText: ['', 'a "b" \\ \'c\''], echoList: [[], [3, -1]] };
    for (const [entry, values] of Object.entries(kinds))
      expect((await call(entry, values)).map(({ answer }) => answer)).toEqual(values);
  });

  test('counts steps in proportion to the work, the same under every instrumentation', async () => {
    const { program, call } = await open();
    const counts = [];
    for (const instrumentation of ['steps', 'tables', 'depth'] as const) {
      await program.load(instrumentation);
      counts.push((await call('turns', [1000, 2000, 3000])).map(({ steps }) => steps));
    }
    const [a, b, c] = counts[0];
    expect(b - a).toBeGreaterThanOrEqual(1000);
    expect(c - b).toBe(b - a);
    expect(counts).toEqual([counts[0], counts[0], counts[0]]);
  });

  test('stops at the budget, names the line, and calls no further', async () => {
    const { call, lineOf } = await open();
    const outcomes = await call('spin', [1, 2]);
    expect(outcomes.map(({ end }) => end)).toEqual(['steps']);
    expect(lineOf(outcomes[0].site)).toMatch(/while|for/);
  });

  test('gives an error with its line, and goes on if asked', async () => {
    const { call, lineOf } = await open();
    const outcomes = await call('fail', [1, 2], { keepGoing: true });
    expect(outcomes.map(({ end }) => end)).toEqual(['threw', 'threw']);
    expect(lineOf(outcomes[0].site)).toMatch(/throw|raise|abort/);
  });

  test('keeps state between calls, until the next load', async () => {
    const { program, call } = await open();
    const counted = async () => (await call('count', [0, 0])).map(({ answer }) => answer);
    expect(await counted()).toEqual([1, 2]);
    await program.load();
    expect(await counted()).toEqual([1, 2]);
  });

  test('keeps what is printed only if asked', async () => {
    const { call } = await open();
    expect((await call('shout', ['hi'], { capture: true }))[0].output).toBe('hi\n');
    expect((await call('shout', ['hi']))[0].output).toBeUndefined();
  });

  test('keeps the start of a long printout, and with `outputRoom` its end too', async () => {
    const { call } = await open();
    const printed = async (options) => (await call('shout', [`start${'-'.repeat(9000)}end`], options))[0].output;
    expect(await printed({ capture: true })).toMatch(/^start-{100,1995}…/);
    expect(await printed({ outputRoom: 100 })).toMatch(/^start-{95}… \(cut short\)\n…-{96,400}end\n$/);
    expect(await printed({ outputRoom: 10_000 })).toMatch(/^start-{9000}end\n$/);
  });

  test('allows deep recursion, unless `maxDepth` is given', async () => {
    const { call } = await open();
    const [shallow, deep] = await call('nest', [100, 5000], { maxDepth: 500 });
    expect([shallow.answer, deep.isStackOverflow]).toEqual([100, true]);
    expect((await call('nest', [20_000]))[0].answer).toBe(20_000);
  });

  test('sends no answer that is larger than `answerSize`', async () => {
    const { call } = await open();
    expect((await call('echoList', [[1, 2, 3, 4, 5]], { answerSize: 3 }))[0].answer).toBeInstanceOf(Opaque);
  });

  test('stops a function that reads standard input, and says why', async () => {
    const { call } = await open();
    expect(await call('ask', [0])).toMatchObject([{ end: 'threw', cause: 'stdin' }]);
  });

  test('refuses a syntax error with its line', async () => {
    const error = await openText(fixtures.broken).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(CannotLoad);
    expect(error.location.line).toBe(2);
  });

  test.each(Object.keys(language.starters))(
    'its %s starter loads, and says that it is not started',
    async (dialect) => {
      const { name, text } = language.starters[dialect](listExercises().find(({ id }) => id === 'lis-length'));
      const { program, call } = await openProgram(language, name, text);
      expect((await call(program.functions[0].names[0], [[1]]))[0].error).toContain(NOT_STARTED);
    },
  );
}
