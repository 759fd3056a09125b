import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { shrink } from '../grader/run/shrink.ts';
import { folderWith, grade, gradeFiles, sample, startGrade, until } from './support/cli.ts';
import { gradeCode, LIS_LENGTH, lcsLength } from './support/code.ts';

describe('shrinking', () => {
  test('ends where no element can go and no value can be smaller', async () => {
    const fails = ([a]) => a.some((value, i) => value >= 37 && a.slice(i).some((later) => later < 0));
    const property = fc.asyncProperty(
      fc.array(fc.integer({ min: -1000, max: 1000 }), { maxLength: 60 }),
      async (noise) => {
        expect(await shrink([[...noise, 900, ...noise, -70]], async (input) => fails(input))).toEqual([[37, -1]]);
      },
    );
    await fc.assert(property, { seed: 5, numRuns: 40 });
  });

  test('tries nothing more once its budget is spent', async () => {
    let tries = 0;
    const long = Array.from({ length: 20_000 }, (_, i) => i);
    const shrunk = await shrink([long], async () => (++tries < 5 ? false : undefined));
    expect([shrunk, tries]).toEqual([[long], 5]);
  });

  test('a long input that cannot be shortened is given up after a few costly tries', async () => {
    const long = Array.from({ length: 120 }, (_, i) => 1000 + i);
    let tries = 0;
    const needsLength = async ([a]) => ++tries > 0 && a.length >= 112;
    const [shrunk] = await shrink([long], needsLength, () => tries * 700_000);
    expect([shrunk.length, tries < 80]).toEqual([112, true]);
  });

  test('reduces a failure that only long cases found, and keeps within the constraints', { tags: 'slow' }, async () => {
    const { counterexample } = await gradeCode(lcsLength('if (/[T-Z].*[T-Z]/.test(x)) return -1;'));
    expect(counterexample.input.map(({ length }) => length)).toEqual([2, 0]);
    const chain = await gradeCode('const matrixChainCost = (dims) => -1', {});
    expect(chain.counterexample.input).toEqual([[1, 1]]);
  });

  test('prefers a failure that shows the main mistake to one on empty input', async () => {
    const result = await gradeCode(LIS_LENGTH.replace('return Math.max(0, ...ends)', 'return ends.at(-1)'), {});
    expect(result).toMatchObject({ diagnosis: { id: 'last-cell' }, counterexample: { input: [[0, 1, 0]] } });
  });

  test('says where the answer is, if it comes wrapped', async () => {
    const { notes } = await gradeCode(
      lcsLength().replace('return above[y.length]', 'return { size: above[y.length] }'),
      { exercise: 'lcs-length', signature: 'strict' },
    );
    expect(notes).toContain('The answer is inside what you return, under "size". Return that alone.');
  });

  test('the call shows the failure when pasted, with the earlier call that it needs', async () => {
    const code = `let best = 0;\n${LIS_LENGTH.replace('return Math.max(0,', 'return best = Math.max(best,')}`;
    const { verdict, message, counterexample, diagnosis } = await gradeCode(code, {});
    expect([verdict, diagnosis.id]).toEqual(['wrong-answer', 'stale-state']);
    expect(message).toBe('lisLength([]) is right on its own, but after lisLength([0]) you return 1, not 0.');
    expect(String(runInNewContext(`${code}\n${counterexample.call}`))).toBe(counterexample.got);
  });

  test('a call that needs many earlier ones holds no comment, and a note says where they are', async () => {
    const { counterexample, notes } = await gradeCode(`let calls = 0;\n${lcsLength('if (++calls > 40) return -1;')}`);
    expect(counterexample.call).toMatch(/^lcsLength\(.*\)$/);
    expect(counterexample.earlierCalls).toHaveLength(40);
    expect(notes).toContain('To see the failure, first make the 40 calls in earlierCalls of the JSON report.');
  });

  test.each([
    ['NaN', 'NaN'],
    ['-Infinity', '-Infinity'],
    ['"0"', '"0"'],
    ['0n', '0n'],
  ])('%s reaches the message intact, with what was printed', { tags: 'slow' }, async (value, got) => {
    const { counterexample } = await gradeCode(
      `function lcsLength(x, y) { console.log('x is', [x], 'n'.repeat(9e3)); return ${value} }`,
    );
    expect(counterexample).toMatchObject({
      got,
      expected: '0',
      output: expect.stringMatching(/^x is \[ '' \] n{100,300}…\n$/),
    });
  });
});

describe('what is said is true', () => {
  const tableOf = (rule) => `function lcsLength(x, y) {
  const t = Array.from({ length: x.length + 1 }, () => Array(y.length + 1).fill(0));
  for (let i = 1; i <= x.length; i++) for (let j = 1; j <= y.length; j++) {
    if (x[i - 1] === y[j - 1]) t[i][j] = t[i - 1][j - 1] + 1;
    else t[i][j] = ${rule};
  }
  return t[x.length][y.length];
}`;

  test('where no mistake fits, the first wrong cell is shown with the line that wrote it', {
    tags: 'slow',
  }, async () => {
    const { result, cwd } = await gradeFiles({
      'lcs.js': tableOf('j === 2 ? t[i - 1][j] : Math.max(t[i - 1][j], t[i][j - 1])'),
    });
    expect(result.diagnosis).toBeUndefined();
    expect(result).toMatchObject({
      counterexample: { input: ['a', 'ab'] },
      wrongCell: { at: [1, 2], file: 'lcs.js', line: 5 },
    });
    expect((await grade([], { cwd })).stdout.replace(/\s+/g, ' ')).toContain(
      '[1][2]. It holds 0 and should hold 1, the larger of [0][2] and [1][1]',
    );
  });

  test('no cell is blamed if the table is right', async () => {
    const code = tableOf('Math.max(t[i - 1][j], t[i][j - 1])').replace(
      'return t[x.length][y.length]',
      'return t[x.length][y.length] % 3',
    );
    expect((await gradeCode(code)).wrongCell).toBeUndefined();
  });

  test('the case that is shown is one that the mistake explains, and a crash on empty input is told apart', async () => {
    const code = tableOf('Math.max(t[i - 1][j], t[i][j - 1])').replace('{\n', '{ x[0].length; x = x.slice(1);\n');
    expect(await gradeCode(code)).toMatchObject({
      message: 'On "a", "a" you return 0, not 1.',
      diagnosis: { id: 'off-by-one' },
      notes: [expect.stringMatching(/^Empty input fails in another way.*TypeError/)],
    });
  });

  test('two faults are both named', { tags: 'slow' }, async () => {
    const code = lcsLength('if (!x) return -1; const all = [...x]; for (const _ of x) for (const _ of y) all.slice();');
    const { result, cwd } = await gradeFiles({ 'lcs.js': code });
    expect(result.diagnosis).toMatchObject({ id: 'empty-input', also: { id: 'copy-in-loop', line: 1 } });
    expect((await grade([], { cwd })).stdout).toMatch(/empty-input.*also too slow.*copy-in-loop/s);
  });

  test('a wrong answer on ordinary input is shown before a different one on empty input', {
    tags: 'slow',
  }, async () => {
    const { counterexample } = await gradeCode(lcsLength('if (!x || !y) return -1; if (x.length > 2) return 7;'));
    expect(counterexample.input.map(({ length }) => length)).toEqual([3, 1]);
  });

  test('code that lists every subsequence is not told to remember answers', async () => {
    const code = `function lcsLength(x, y) {
      const isIn = (s) => [...y].reduce((k, c) => k + (c === s[k]), 0) === s.length;
      const best = (i, s) => (i === x.length ? (isIn(s) ? s.length : 0) : Math.max(best(i + 1, s), best(i + 1, s + x[i])));
      return best(0, '');
    }`;
    const { time, diagnosis } = await gradeCode(code);
    expect([time.growth, diagnosis.message]).toEqual(['exponential', expect.stringMatching(/^You go through every/)]);
  });

  test('a right table with a short walk back is no wrong base case', async () => {
    const code = sample('lis/samples/lis/textbook.ts').replace('function lis(', 'function whole(');
    const { diagnosis } = await gradeCode(
      `${code}\nexport const lis = (a) => whole(a).slice(1);`,
      { exercise: 'lis' },
      'lis.ts',
    );
    expect(diagnosis.id).toBe('bad-traceback');
  });

  test.each([
    ['return () => 1', /you return \[Function\],/],
    ['return new Array(2e8).fill(0)[0]', /an array of some 200,000,000 elements at line 1/],
  ])('through the built command: %s', { tags: 'slow' }, async (body, message) => {
    expect((await gradeFiles({ 'lcs.js': `function lcsLength(x, y) { ${body} }` })).result.message).toMatch(message);
  });
});

describe('explain', () => {
  const explain = async (...args) => (await grade(['explain', ...args])).stdout;

  test('draws the LCS table with its arrows and traceback', async () => {
    const drawn = await explain('lcs', 'ABCB', 'BDCAB');
    expect(drawn).toContain(' B │  0 [↖1][←1] ←1  ↑1  ↖2');
    expect(drawn).toContain('Length 3: "BCB"');
  });

  test('takes a list however it is typed', async () => {
    const drawings = await Promise.all(
      [['-5,7,11,8'], ['-5', '7', '11', '8'], ['[-5,', '7,', '11,', '8]'], ['-5 7 11 8']].map((words) =>
        explain('lis', ...words),
      ),
    );
    expect(new Set(drawings).size).toBe(1);
    expect(drawings[0]).toMatch(/T\(i\) │ \[1\] \[2\] \[3\] +3.*2 → 1 → 0/s);
  });

  test('draws the chain and the substring', async () => {
    expect(await explain('matrix-chain-order', '50,20,1,10,100')).toMatch(
      /\[7000\].*Best split.*Cost 7000: \(\(A1A2\)\(A3A4\)\)/s,
    );
    expect(await explain('substring', 'xab', 'aby')).toMatch(/\[↖1\].*\[↖2\].*"ab"/s);
  });

  test.each([
    [['lcs', 'a'.repeat(40), 'b'], /too large to draw/],
    [['lcs', 'one'], /takes x and y/],
    [['lis', '1,two'], /"two" is not a number/],
    [['matrix-chain-cost', '5'], /breaks the constraints/],
  ])('refuses %j', async (args, message) => {
    expect(await grade(['explain', ...args])).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  });
});

describe('the loop', () => {
  test('init overwrites nothing, and untouched starters are not started', { tags: 'slow' }, async () => {
    const cwd = folderWith({ 'lcs-length.js': lcsLength() });
    await grade(['init', 'lis', '--lang', 'js'], { cwd });
    await grade(['init'], { cwd });
    expect(readdirSync(cwd)).toHaveLength(13);
    expect(readFileSync(join(cwd, 'lcs.ts'), 'utf8')).toMatch(
      /Constraints.*export function lcs\(x: string, y: string\): string/s,
    );
    const { results } = JSON.parse((await grade(['--format', 'json'], { cwd })).stdout);
    expect(results.map(({ exercise }) => exercise).sort()).toEqual(
      readdirSync(cwd)
        .map((name) => name.slice(0, -3))
        .sort(),
    );
    expect(results.filter(({ verdict, notStarted }) => verdict === 'missing' && notStarted)).toHaveLength(12);
    expect((await grade(['lis.js'], { cwd })).stdout).toContain('lis: not started');
  });

  test.each([[[]], [['lcs.js']]])('--watch %j grades again on each save, also by rename', async (paths) => {
    const cwd = folderWith({ 'lcs.js': 'function lcsLength(x, y) {' });
    const { child, output, finished } = startGrade([...paths, '--watch'], { cwd });
    const save = async (code, verdict) => {
      writeFileSync(join(cwd, '.lcs.js.swp'), code);
      renameSync(join(cwd, '.lcs.js.swp'), join(cwd, 'lcs.js'));
      await until(() => output.stdout.includes(verdict));
    };
    await until(() => output.stderr.includes('Watching'));
    await save('const lcsLength = (x, y) => null.x', 'runtime-error');
    await save(lcsLength(), 'accepted');
    child.kill('SIGINT');
    expect((await finished).stdout).toMatch(/load-error.*runtime-error.*accepted/s);
  });
});

test.each([
  ['Math.max(...Array(1e6).fill(a.length))', /a long array is spread into a call\.$/],
  ['a.map(() => lisLength(a))[0]', /the recursion does not reach a base case/],
])('a full stack in `%s` is put down to its cause', async (expression, cause) => {
  const { result } = await gradeFiles({ 'lis.js': `function lisLength(a) { return ${expression}; }` }, [
    '--exercise',
    'lis-length',
  ]);
  expect(result.message).toMatch(cause);
});
