// What a language that supports `programs` must do.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MAIN } from '../../../grader/languages/language.ts';
import { folderWith } from '../../support/cli.ts';
import type { Suite } from './fixtures.ts';

export async function runProgram({ program }, inputs) {
  const whole = program.asWholeProgram();
  await whole.load();
  const budgets = inputs.map(() => 1_000_000);
  return whole.call({ entry: MAIN.name, inputs, budgets, answerSize: 1000, outputRoom: 1000 });
}

export function testPrograms({ fixtures, open, openText }: Suite) {
  const command = async (...inputs) => runProgram(await openText(fixtures.commands), inputs);

  test('a program reads its input, loses its prompt, and starts each run from nothing', async () => {
    expect(await runProgram(await openText(fixtures.program), [['5\n'], ['-7\n']])).toMatchObject([
      { end: 'returned', hasRead: true, output: '5 1\n' },
      { end: 'returned', hasRead: true, output: '-7 1\n' },
    ]);
  });

  test('says so when a program does not read', async () => {
    const [{ end, hasRead }] = await runProgram(await open(), [['5\n']]);
    expect([end, hasRead]).toEqual(['returned', undefined]);
  });

  test('says how much of the input is left', async () => {
    const outcomes = await runProgram(await openText(fixtures.program), [['5\n'], ['5\n12 3\n\n4\n']]);
    expect(outcomes.map(({ unread }) => unread)).toEqual([undefined, 4]);
    expect(outcomes.map(({ hasReadPastEnd }) => hasReadPastEnd)).toEqual([undefined, undefined]);
  });

  test('gives it a command line and files, which last for one run and are not the real ones', async () => {
    const folder = folderWith({ 'secret.txt': 'secret\n' });
    const [secret, result] = ['secret.txt', 'result.txt'].map((name) => join(folder, name));
    const outcomes = await command(
      ['', ['words', 'a b', '', 'c']],
      ['', ['files', 'one.txt', 'two.txt', 'out.txt'], ['ab\n', 'cd\nleft\n']],
      ['', ['files', 'two.txt', 'two.txt', 'out.txt'], ['ef\n', 'gh\n']],
      ['ij\n', ['files', secret, 'two.txt', result]],
      ['', ['files', 'one.txt', 'two.txt', secret], ['kl\n']],
    );
    expect(outcomes.map(({ end, output, filesRead }) => [end, output.trimEnd(), filesRead])).toEqual([
      ['returned', 'a b  c', undefined],
      ['returned', 'ab cd', 2],
      ['returned', 'ef ef', 1],
      ['returned', 'ij ij', 2],
      ['returned', 'kl kl', 2],
    ]);
    expect([existsSync(result), readFileSync(secret, 'utf8')]).toEqual([false, 'secret\n']);
  });

  test('reading past the input is told once, and then ends the run', async () => {
    const [lines, withTail, again, quiet] = await command(
      ['a\nb\n', ['lines']],
      ['a\nb\n0\n', ['lines'], [], 2],
      ['a\n', ['again']],
      ['a\n', ['quiet']],
    );
    expect([lines, withTail, again, quiet]).toMatchObject([
      { end: 'returned', hasReadPastEnd: true, output: '[b]\nend\n' },
      { end: 'returned', output: '[b]\n[0]\nend\n' },
      { end: 'returned', hasReadPastEnd: true, output: expect.stringMatching(/^a\n(Again\?\n){1,3}$/) },
      { end: 'returned', hasReadPastEnd: true },
    ]);
  });
}
