import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { LANGUAGES, languageOf } from '../grader/languages/index.ts';
import { folderWith, GRADE, grade, ROOT, start } from './support/cli.ts';
import { LIS_LENGTH, lcsLength } from './support/code.ts';
import { need, needLanguage } from './support/needs.ts';

const page = (name) => readFileSync(join(ROOT, name), 'utf8');
const blocks = (text, language) =>
  [...text.matchAll(new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, 'gs'))].map(([, code]) => code);

const BIN = folderWith({ grade: `#!/bin/sh\nexec "${process.execPath}" "${GRADE}" "$@"\n` });
chmodSync(join(BIN, 'grade'), 0o755);

/** Follows a page from top to bottom: writes each block that stands under a file's name, and runs each shell block. */
async function follow(context, name, cwd, end = '\0', from = '') {
  let printed = '';
  for (const [, file, language, code] of page(name)
    .slice(page(name).indexOf(from))
    .split(end)[0]
    .matchAll(/(?:^`([\w./-]+)`\n\n)?^```(\w+)\n(.*?)^```/gms)) {
    if (file) writeFileSync(join(cwd, file), code);
    if (language !== 'sh') continue;
    const run = await start(need(context, 'sh'), ['-ec', code], {
      cwd,
      env: { PATH: BIN + delimiter + process.env.PATH },
    }).finished;
    expect(run.code, code + run.stdout + run.stderr).toBe(0);
    printed += run.stdout;
  }
  return printed;
}

function course() {
  const [assignment] = blocks(page('docs/instructors.md'), 'json');
  return folderWith({ 'assignment.json': assignment, 'solutions/lcs.js': lcsLength(), 'solutions/lis.js': LIS_LENGTH });
}

async function expectWhatIsShown(name, context) {
  const [command, ...output] = blocks(page(name), 'console')[0].trimEnd().split('\n');
  const file = command.replace('$ npx grade ', '');
  await needLanguage(context, languageOf(file));
  const { stdout } = await grade([file], { cwd: ROOT });
  expect(stdout.split('\n').slice(0, output.length)).toEqual(output);
}

test.for(['README.md', 'docs/students.md'])('%s shows what is printed', expectWhatIsShown);
test.for(['docs/languages.md'])('%s shows what is printed', { tags: 'slow' }, expectWhatIsShown);

test("the README's first command grades a right file", async () => {
  expect((await grade([/npm ci && npx grade (\S+)/.exec(page('README.md'))[1]], { cwd: ROOT })).code).toBe(0);
});

test("the students' page", async (context) => {
  expect(await follow(context, 'docs/students.md', folderWith())).toMatch(/wrote +lis.ts.*Cost 7000/s);
});

test("the instructors' page, and its script", { tags: 'slow' }, async (context) => {
  const cwd = course();
  expect(await follow(context, 'docs/instructors.md', cwd)).toMatch(/Total 100 \/ 100\nHidden cases/);
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules/dp-grader'));
  writeFileSync(join(cwd, 'script.mjs'), blocks(page('docs/instructors.md'), 'js')[0]);
  expect((await start(process.execPath, ['script.mjs'], { cwd }).finished).stdout).toBe('100 BCB\n');
});

test('the walk-through for a new exercise', { tags: 'slow' }, async (context) => {
  await needLanguage(context, languageOf('solution.py'));
  expect(await follow(context, 'docs/writing-an-exercise.md', folderWith())).toMatch(
    /The exercise is sound\..*fewestCoins\(\[1, 3, 4\], 6\) → 2.*The exercise is sound.*max-sum: accepted +50 \/ 50/s,
  );
});

test("the README's five commands lead from nothing to a gradebook", { tags: 'slow' }, async (context) => {
  const work = { 'pat/lcs.js': Buffer.from(lcsLength()), 'pat/lis.js': Buffer.from(LIS_LENGTH) };
  const cwd = folderWith({ 'submissions.zip': zipSync({ ...work, 'kim/lcs.js': work['pat/lcs.js'] }) });
  await follow(context, 'README.md', cwd, '## Figures', '## For instructors');
  expect(readFileSync(join(cwd, 'results/grades.csv'), 'utf8')).toMatch(
    /kim,incomplete,100,200.*pat,accepted,200,200/s,
  );
});

test('the course goes from its checks through a handout to a class in five languages', {
  tags: 'slow',
  timeout: 400_000,
}, async (context) => {
  for (const language of LANGUAGES) await needLanguage(context, language);
  const cwd = folderWith();
  cpSync(join(ROOT, 'examples/course'), cwd, { recursive: true });
  const printed = await follow(context, 'examples/course/README.md', cwd);
  expect(printed.match(/The exercise is sound\./g)).toHaveLength(4);
  expect(readFileSync(join(cwd, 'results/grades.csv'), 'utf8')).toMatch(
    /right,accepted,100,100.*wrong,wrong-answer,15\.05,100/s,
  );
  cpSync(join(cwd, 'knapsack/samples/capacity_first.py'), join(cwd, 'handout/knapsack.py'));
  const handout = await start(process.execPath, ['.grader/dist/grade.js'], { cwd: join(cwd, 'handout') }).finished;
  expect(handout.stdout).toMatch(/lis-length: not started.*knapsack: accepted/s);
});

test('the page on CI', { tags: 'slow' }, async (context) => {
  need(context, 'unzip');
  expect(await follow(context, 'docs/ci.md', course())).toContain('"score": 100');
});

test('the page on grading a class', { tags: 'slow' }, async (context) => {
  const cwd = course();
  writeFileSync(join(cwd, 'submissions.zip'), zipSync({ 'pat/lcs.js': Buffer.from(lcsLength()) }));
  // The commands for many machines need a server, and have tests of their own.
  await follow(context, 'docs/batch.md', cwd, '## Many machines');
  expect(readFileSync(join(cwd, 'results/grades.csv'), 'utf8')).toContain('incomplete,40,100');
});

test('every link leads somewhere', () => {
  const names = [
    'README.md',
    'examples/course/README.md',
    ...readdirSync(join(ROOT, 'docs'))
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ];
  const anchorsOf = (text) =>
    [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = names.flatMap((name) =>
    [...page(name).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)].flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(name), file) : name;
      return existsSync(join(ROOT, target)) && (!anchor || anchorsOf(page(target)).includes(anchor))
        ? []
        : `${name}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
});
