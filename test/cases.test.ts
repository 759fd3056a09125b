import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { generateCases, listExercises, verifyCases } from '../grader/index.ts';
import { allCases, makeCaseSet } from '../grader/model/cases/case-set.ts';
import { writeCaseSet } from '../grader/model/cases/store.ts';
import { folderWith, grade, gradeFiles, ROOT, sample } from './support/cli.ts';
import { gradeCode, lcsLength } from './support/code.ts';

const PUBLIC = join(ROOT, 'cases');
const contents = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
const publicCases = (id) => allCases(JSON.parse(readFileSync(join(PUBLIC, `${id}.json`), 'utf8')));

test('the public set is up to date (if not: npm run cases), sound, and under 3 MB', async () => {
  const out = folderWith();
  expect((await grade(['cases', 'generate', '--seed', 'public', '--out', out])).code).toBe(0);
  const [fresh, stored] = [contents(out), contents(PUBLIC)];
  expect(Object.keys({ ...fresh, ...stored }).filter((name) => fresh[name] !== stored[name])).toEqual([]);
  expect(Object.values(stored).join('').length).toBeLessThan(3_000_000);
  expect((await grade(['cases', 'verify', PUBLIC])).code).toBe(0);
});

test("an exercise's cases depend on the seed, and not on the other exercises", async () => {
  const files = async (seed, exercises) => (await generateCases({ seed, exercises })).files.lis;
  const alone = await files('é', ['lis']);
  expect(await files('é', ['lcs', 'lis'])).toEqual(alone);
  expect(await files('ǩ', ['lis'])).not.toEqual(alone);
});

test.each(listExercises().map(({ id }) => id))(
  '%s has thousands of small cases, and answers too large for a narrow type',
  (id) => {
    const cases = publicCases(id);
    expect(cases.filter(({ group }) => group === 'small').length).toBeGreaterThanOrEqual(2000);
    expect(Math.max(...cases.filter(({ group }) => group === 'large').map(({ expected }) => expected))).toBeGreaterThan(
      id.startsWith('matrix') ? 2 ** 32 : 255,
    );
  },
);

test('--seed and the set that it writes grade alike, under one hash', { tags: 'slow' }, async () => {
  const out = folderWith();
  await generateCases({ seed: 'week 4', exercises: ['lcs-length', 'lis'], out });
  const [seeded, stored, usual] = await Promise.all(
    [['--seed', 'week 4'], ['--cases', out], []].map((args) => gradeFiles({ 'lcs.js': lcsLength() }, args)),
  );
  expect(stored.report).toEqual(seeded.report);
  expect(usual.report.caseSet.hash).not.toBe(seeded.report.caseSet.hash);
});

describe('a damaged set', () => {
  /** A set whose hashes are right, though `change` may have made its cases wrong. */
  async function storedSet(id, change = () => {}) {
    const { files } = await generateCases({ seed: 'a', exercises: [id] });
    change(files[id].cases[0]);
    const folder = folderWith();
    writeCaseSet(folder, makeCaseSet(files, false), 'a');
    return folder;
  }

  test.each([
    ['an edit', (text) => text.replace('"expected":3', '"expected":2'), /does not match its hash/],
    ['a cut', (text) => text.slice(0, 500), /not valid JSON/],
    ['a missing field', (text) => text.replace('"group":"examples",', ''), /cases\[0\] needs the field "group"/],
    ['a later version', (text) => text.replace('"version":1', '"version":2'), /newer dp-grader/],
  ])('by %s is refused', async (_name, damage, message) => {
    const cases = await storedSet('lcs-length');
    writeFileSync(join(cases, 'lcs-length.json'), damage(contents(cases)['lcs-length.json']));
    await expect(verifyCases(cases)).rejects.toThrow(message);
    await expect(gradeCode(lcsLength(), { cases })).rejects.toMatchObject({
      name: 'UsageError',
      message: expect.stringMatching(message),
    });
  });

  test('is not one that an editor has saved with other line ends, a mark and indentation', async () => {
    const cases = await storedSet('lcs-length');
    const { hash } = await verifyCases(cases);
    for (const [name, text] of Object.entries(contents(cases))) {
      writeFileSync(
        join(cases, name),
        `\ufeff${JSON.stringify(JSON.parse(text), null, 1).replaceAll('\n', '\r\n')}`,
        'utf16le',
      );
    }
    expect((await verifyCases(cases)).hash).toBe(hash);
  });

  test('with an input outside the constraints does not verify', async () => {
    await expect(verifyCases(await storedSet('lis', (one) => one.input[0].push(1e9)))).rejects.toThrow(
      /examples-1 breaks/,
    );
  });

  test.each(['lcs', 'lcs-length'])('with a wrong answer for %s leaves right code ungraded, not failed', async (id) => {
    const cases = await storedSet(id, (one) => one.expected--);
    await expect(verifyCases(cases)).rejects.toThrow(/expects 2, but the answer is 3/);
    const { code, report, result } = await gradeFiles({ 'a.ts': sample(`lcs/samples/${id}/textbook.ts`) }, [
      '--cases',
      cases,
    ]);
    expect([code, result.verdict, result.score, report.score]).toEqual([3, 'grader-error', null, null]);
  });
});

test('generating overwrites nothing that is no case set', async () => {
  const out = folderWith({ 'manifest.json': '{"name":"my app"}' });
  await expect(generateCases({ seed: 'a', exercises: ['lis'], out })).rejects.toThrow(/would be overwritten/);
  expect(contents(out)).toEqual({ 'manifest.json': '{"name":"my app"}' });
});
