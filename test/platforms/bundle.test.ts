import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { filesAt } from '../../grader/bundle/files.ts';
import { folderWith, grade } from '../support/cli.ts';
import {
  CUSTOM,
  courseWith,
  makeHiddenSet,
  prependTo,
  REFERENCE_MARK,
  readJson,
  SAMPLE_MARK,
  SEED,
  succeed,
} from './course.ts';

const READABLE = ['student', 'classroom50', 'github'];

const textOf = (files: Record<string, string | Uint8Array>) =>
  Object.values(files)
    .map((content) => Buffer.from(content).toString())
    .join('\n');

async function refusal(cwd: string, ...args: string[]) {
  const { code, stderr } = await grade(['bundle', ...args], { cwd });
  expect(code).toBe(2);
  expect(stderr).not.toMatch(/^\s+at /m);
  return stderr;
}

describe.concurrent.for(READABLE)('the %s bundle, which students can read,', (target) => {
  test('holds no reference, sample or path of this machine', async () => {
    const course = courseWith([CUSTOM]);
    await succeed(course, 'bundle', target, '--out', 'out');
    const text = textOf(filesAt(course, 'out'));
    const held = ['Return the sum of a.', REFERENCE_MARK, SAMPLE_MARK, course].filter((part) => text.includes(part));
    expect(held).toEqual(['Return the sum of a.']);
  });

  test('refuses a hidden set', async () => {
    const manifest = JSON.stringify({ version: 1, hidden: true, hashes: { total: '0'.repeat(64) } });
    const course = courseWith([CUSTOM], { 'hidden/manifest.json': manifest });
    expect(await refusal(course, target, '--cases', 'hidden', '--out', 'out')).toContain('is a hidden set');
    expect(existsSync(join(course, 'out'))).toBe(false);
  });
});

describe.concurrent('grade bundle', { tags: 'slow' }, () => {
  test.for(['./reference.ts', './samples/right.js'])('refuses a handout whose exercise imports %s', async (path) => {
    const course = courseWith([CUSTOM]);
    prependTo(join(course, 'total/exercise.ts'), `import '${path}';`);
    expect(await refusal(course, 'student', '--out', 'out')).toContain('would give that solution away');
  });

  test('names a helper that the reference shares with the handout', async () => {
    const course = courseWith([CUSTOM]);
    prependTo(join(course, 'total/reference.ts'), "import '../common/limits.ts';");
    expect(await succeed(course, 'bundle', 'student', '--out', 'out.zip')).toMatch(/Students get .*limits\.ts/);
  });

  test('refuses an exercise that needs a package', async () => {
    const course = courseWith([CUSTOM], { 'node_modules/only-here/index.js': '' });
    prependTo(join(course, 'total/exercise.ts'), "import 'only-here';");
    expect(await refusal(course, 'gradescope', '--out', 'out.zip')).toMatch(/only-here.*by a relative path/s);
  });

  test('gives the same zip from any folder and time zone, with the reference and without the seed', async () => {
    const [first, second] = await Promise.all(
      ['Pacific/Auckland', 'America/Denver'].map(async (TZ) => {
        const cwd = courseWith([CUSTOM]);
        await makeHiddenSet(cwd);
        await grade(['bundle', 'gradescope', '--cases', 'hidden', '--out', 'out.zip'], { cwd, env: { TZ } });
        return readFileSync(join(cwd, 'out.zip'));
      }),
    );
    expect(first.equals(second)).toBe(true);
    const text = textOf(unzipSync(first));
    expect([REFERENCE_MARK, SAMPLE_MARK, SEED].filter((part) => text.includes(part))).toEqual([REFERENCE_MARK]);
  });

  test('replaces a file only with --force, and shares a folder with another bundle', async () => {
    const course = courseWith([CUSTOM]);
    const out = folderWith({ 'README.md': 'mine' });
    expect(await refusal(course, 'student', '--out', out)).toMatch(/README\.md.*--force/);
    expect(readdirSync(out)).toEqual(['README.md']);
    expect(await succeed(course, 'bundle', 'student', '--out', out, '--force', '--lang', 'js')).toContain('1 file');
    await succeed(course, 'bundle', 'github', '--out', out);
    expect(readdirSync(out).sort()).toEqual(['.github', '.grader', 'README.md', 'assignment.json', 'total.js']);
  });

  test("is not written over the instructor's own files, even with --force", async () => {
    expect(await refusal(courseWith([CUSTOM]), 'github', '--out', '.', '--force')).toContain('reference.ts');
    expect(await refusal(courseWith([{ id: 'lis' }]), 'student', '--out', '.', '--force')).toContain('made from');
  });

  test('says what is wrong with its arguments', async () => {
    const course = courseWith([CUSTOM]);
    expect(await refusal(folderWith(), 'student', '--out', 'out')).toContain('--assignment FILE');
    expect(await refusal(course, 'github', '--out', 'grade.yml')).toContain('is a folder');
    expect(await refusal(course, 'gradescope', '--out', 'common')).toContain('is not a file');
  });

  test("writes a PrairieLearn question whose page shows an exercise's text as it is", async () => {
    const course = courseWith([CUSTOM]);
    await succeed(course, 'bundle', 'prairielearn', '--out', 'out');
    const page = readFileSync(join(course, 'out/question.html'), 'utf8');
    expect(page).toContain('Total of a &#123;&#123;list}} &lt;b&gt;');
    expect(readdirSync(join(course, 'out/clientFilesQuestion'))).toEqual([/file-name="(.*?)"/.exec(page)?.[1]]);
    expect(readJson(course, 'out/info.json').uuid).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
  });
});
