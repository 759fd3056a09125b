// What a language must do for each feature that it declares.
import { expect, test } from 'vitest';
import { argumentFor, type CallForm } from '../../../grader/languages/call-form.ts';
import type { Feature } from '../../../grader/languages/language.ts';
import type { Suite } from './fixtures.ts';
import { testPrograms } from './programs.ts';

const answers = (outcomes) => outcomes.map(({ answer, error }) => error ?? answer);

function testBlanks({ language, open }: Suite) {
  test('makes a table whose rows are apart', async () => {
    const { call } = await open();
    const [{ answer }] = await call('mark', [{ make: 'table', sizes: [2, 3], fill: -1 }]);
    expect(JSON.stringify(answer)).toBe('[[7,-1,-1],[-1,-1,-1]]');
  });

  test('makes a number that is below every other', async () => {
    const { call } = await open();
    expect((await call('echo', [{ make: 'minus-infinity' }]))[0].answer).toBeLessThanOrEqual(-(2 ** 31));
  });

  // C has no type for a map.
  if (language.name === 'c') return;

  test('makes an empty map for each call', async () => {
    const { call } = await open();
    expect(answers(await call('remember', [{ make: 'map' }, { make: 'map' }]))).toEqual([1, 1]);
  });
}

function testParts({ open }: Suite) {
  const table = [
    [1, 2],
    [3, 4],
  ];

  test('sends the part that each path leads to', async () => {
    const { call } = await open();
    const paths = [[1, 0], [0], [], [2]];
    const outcomes = await call('echoTable', Array(4).fill(table), { paths });
    expect(answers(outcomes)).toEqual([3, [1, 2], table, undefined]);
  });

  test('ends a path at a value that has no parts', async () => {
    const { call } = await open();
    expect(answers(await call('echo', [5], { paths: [[1, 1]] }))).toEqual([5]);
  });

  test('crops every list', async () => {
    const { call } = await open();
    expect(answers(await call('echoTable', [table], { crop: 1 }))).toEqual([[[1]]]);
  });
}

function testInstances({ language, fixtures, open, openText }: Suite) {
  const input = [10, 3];
  const args: CallForm['args'] = input.map((_, of) => ({ kind: 'input', of }));

  test.each([
    { does: 'gives the constructor its arguments', entry: 'plus', value: 13 },
    { does: 'gives the instance that a method leaves', entry: 'add', path: ['total'], value: 13 },
    { does: 'calls other methods first, in order', entry: 'plus', before: ['twice', 'bump'], value: 24 },
    { does: 'does both at once', entry: 'add', before: ['bump', 'twice'], path: ['total'], value: 25 },
  ])('$does, and spells that call', async ({ entry, before = [], path = [], value }) => {
    const { call, named, nameOf } = await open();
    const options = { constructorArity: 1, before: before.map(nameOf), givesInstance: path.length > 0 };
    const sent = args.map((slot) => argumentFor(slot, input));
    const outcomes = await call(entry, input, { ...options, inputs: [sent, sent], paths: [path, path] });
    expect(answers(outcomes)).toEqual([value, value]);
    const line = language.spelling.call(named(entry), { ...options, args, path }, { input });
    const pasted = await openText(fixtures.paste?.(line));
    expect(answers(await pasted.call('pasted', [0]))).toEqual([value]);
  });

  test('gives what a method returns, even where its instance is asked for', async () => {
    const { call } = await open();
    const options = { inputs: [input], constructorArity: 1, givesInstance: true };
    expect(answers(await call('plus', [0], options))).toEqual([13]);
  });
}

function testAfterMain({ open }: Suite) {
  test('runs `main` from nothing up to its call, and drops what it printed', async () => {
    const { call, named } = await open();
    expect(named('offset')).toMatchObject({ isPreparedByMain: true });
    expect(answers(await call('offset', [1]))).toEqual([1]);
    const outcomes = await call('offset', [1, 2], { isAfterMain: true, capture: true });
    expect(answers(outcomes)).toEqual([101, 102]);
    expect(outcomes[0].output).toBeUndefined();
  });
}

function testDemos({ fixtures, openText }: Suite) {
  test.each([
    ['never ends', fixtures.endlessDemo, /^did not finish$/],
    ['throws', fixtures.failingDemo, /no$/],
  ])('loads past a demo that %s', async (_, text, what) => {
    const { program, call } = await openText(text);
    expect(program.skipped).toMatchObject([{ location: { line: 1 }, what: expect.stringMatching(what) }]);
    expect((await call('echo', [1]))[0].answer).toBe(1);
  });
}

function testProfile({ open }: Suite) {
  test('says where the steps go', async () => {
    const { call, lineOf } = await open();
    const [{ profile }] = await call('turns', [10_000], { sampleEvery: 101 });
    expect(lineOf(profile.toSorted((a, b) => b[1] - a[1])[0][0])).toMatch(/while|for/);
  });
}

function testSpace({ open }: Suite) {
  test('reads memory and call depth', async () => {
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
}

function testTables({ open }: Suite) {
  test('shows the tables that a call indexed', async () => {
    const { program, call } = await open();
    await program.load('tables');
    const [{ tables }] = await call('grid', [0], { tables: true });
    expect(tables.map(({ cells }) => JSON.stringify(cells))).toContain('[[1,2],[3,4]]');
  });
}

export const FEATURE_TESTS: Record<Feature, (suite: Suite) => void> = {
  programs: testPrograms,
  blanks: testBlanks,
  parts: testParts,
  instances: testInstances,
  'after-main': testAfterMain,
  demos: testDemos,
  profile: testProfile,
  space: testSpace,
  tables: testTables,
};
