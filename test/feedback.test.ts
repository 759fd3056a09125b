import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { shrink } from '../grader/judge/answers/shrink.ts';
import { folderWith, grade, startGrade, until } from './support/cli.ts';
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

  test('reduces a failure that only long cases found, and keeps within the constraints', async () => {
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

  test.each([
    ['NaN', 'NaN'],
    ['-Infinity', '-Infinity'],
    ['"0"', '"0"'],
    ['0n', '0n'],
  ])('%s reaches the message intact, with what was printed', async (value, got) => {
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
  test('init overwrites nothing, and untouched starters are not started', async () => {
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
