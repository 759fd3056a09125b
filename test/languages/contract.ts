// What every language must do for the grader. Each language runs it on programs of its own.
import { expect, test } from 'vitest';
import { listExercises } from '../../grader/index.ts';
import { CannotLoad } from '../../grader/languages/cannot-load.ts';
import type { Language } from '../../grader/languages/language.ts';
import { NOT_STARTED } from '../../grader/model/exercise/statement.ts';
import { needThroughout } from '../support/needs.ts';
import { openProgram } from '../support/programs.ts';

export interface Fixtures {
  ending: string;
  /**
   * One function a line where the language allows, each taking the one argument `a`:
   * `echo` returns it, and so do `echoText` and `echoList` where one function cannot take every type;
   * `turns` makes that many loop turns; `nest` calls itself that deep; `fill` holds a list that long;
   * `spin` never ends, and catches what it can; `fail` throws; `count` returns how often it was called;
   * `shout` prints it; `grid` indexes a table of [[1, 2], [3, 4]]; and `outer` calls `echo`.
   */
  functions: string;
  /** A syntax error on line 2. */
  broken: string;
  /** A statement on line 1 that never ends, and then `echo`. Left out where only `main` holds statements. */
  endlessDemo?: string;
  /** Native code cannot be watched as it indexes. */
  hidesTables?: boolean;
}

export function testContract(language: Language, fixtures: Fixtures) {
  needThroughout(language);

  const open = (text = fixtures.functions, name = `code${fixtures.ending}`) => openProgram(language, name, text);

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
    const { call, named } = await open();
    const kinds = { echo: [0, -7, 2 ** 50], echoText: ['', 'a "b" \\ \'c\''], echoList: [[], [3, -1]] };
    for (const [entry, values] of Object.entries(kinds))
      expect((await call(named(entry) ? entry : 'echo', values)).map(({ answer }) => answer)).toEqual(values);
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

  test('says where the steps go', async () => {
    const { call, lineOf } = await open();
    const [{ profile }] = await call('turns', [10_000], { sampleEvery: 101 });
    expect(lineOf(profile.toSorted((a, b) => b[1] - a[1])[0][0])).toMatch(/while|for/);
  });

  test.skipIf(fixtures.hidesTables)('shows the tables that a call indexed', async () => {
    const { program, call } = await open();
    await program.load('tables');
    const [{ tables }] = await call('grid', [0], { tables: true });
    expect(tables.map(({ cells }) => JSON.stringify(cells))).toContain('[[1,2],[3,4]]');
  });

  test('reads memory and call depth, and allows deep recursion', async () => {
    const { program, call } = await open();
    await program.load('depth');
    const measure = async (entry, sizes) =>
      (await call(entry, [1, ...sizes], { measure: [1, ...sizes].map((size) => ({ size, steps: size })) })).slice(1);
    const [small, large] = await measure('fill', [1000, 10_000]);
    expect(large.bytes - small.bytes).toBeGreaterThan(30_000);
    expect((await measure('nest', [2000]))[0].depth).toBeGreaterThanOrEqual(2000);
    expect((await call('nest', [20_000]))[0].answer).toBe(20_000);
  });

  test('reads no more memory because a call lasts long', async () => {
    const { program, call } = await open();
    await program.load('depth');
    const sizes = [20_000, 20_000, 900_000];
    const [, brief, long] = await call('turns', sizes, { measure: sizes.map((size) => ({ size, steps: size })) });
    expect(long.end).toBe('returned');
    expect(long.bytes - Math.max(brief.bytes, 0)).toBeLessThan(500);
  });

  test('refuses a syntax error with its line', async () => {
    const error = await open(fixtures.broken).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(CannotLoad);
    expect(error.location.line).toBe(2);
  });

  test.runIf(fixtures.endlessDemo)('loads past a demo that never ends', async () => {
    const { program, call } = await open(fixtures.endlessDemo);
    expect(program.skipped).toMatchObject([{ location: { line: 1 }, what: 'did not finish' }]);
    expect((await call('echo', [1]))[0].answer).toBe(1);
  });

  test.each(Object.keys(language.starters))(
    'its %s starter loads, and says that it is not started',
    async (dialect) => {
      const { name, text } = language.starters[dialect](listExercises().find(({ id }) => id === 'lis-length'));
      const { program, call } = await open(text, name);
      expect((await call(program.functions[0].names[0], [[1]]))[0].error).toContain(NOT_STARTED);
    },
  );
}
