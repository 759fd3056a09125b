import { expect, test } from 'vitest';
import { LANGUAGES } from '../../grader/languages/index.ts';
import { folderWith, grade } from '../support/cli.ts';
import { needLanguage } from '../support/needs.ts';
import { TEXTS } from './texts.ts';

test.for(TEXTS)('$name', { tags: 'slow', timeout: 300_000 }, async ({ entry, files, right, slip }, context) => {
  for (const language of LANGUAGES) await needLanguage(context, language);
  const [[name, code]] = Object.entries(right);
  const cwd = folderWith({
    ...files,
    'assignment.json': JSON.stringify({ version: 2, findFix: false, exercises: [entry] }),
    [`right/${name}`]: code,
    [`wrong/${name}`]: code.replace(...slip),
  });
  const resultOf = async (folder) => {
    const { stdout, stderr } = await grade([folder, '--format', 'json'], { cwd });
    expect(stderr).toBe('');
    const [{ verdict, score, message, needsReview }] = JSON.parse(stdout).results;
    return { verdict, score, message, needsReview };
  };
  expect(await resultOf('right')).toMatchObject({ verdict: 'accepted', score: 100 });
  expect(await resultOf('wrong')).toMatchObject({
    verdict: expect.stringMatching(/wrong-answer|runtime-error/),
    needsReview: undefined,
  });
});
