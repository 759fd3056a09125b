import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readRoster } from '../../grader/batch/roster/read.ts';
import { folderWith } from '../support/cli.ts';
import { BROKEN, course, encoded, RIGHT } from './support.ts';

const EXPORT = `Student,ID,SIS User ID,SIS Login ID,Section,Homework 3 (43),Homework 4 (44),Current Score
,,,,,,Manual Posting,
    Points Possible,,,,,10.00,20.00,(read only)
"Example, Zoë",1001,s01,zoe@example.edu,A,9.00,,90
"Kim, Alex",1002,s02,akim1@example.edu,A,,,
"Kim, Alex",1003,s03,akim2@example.edu,B,,,
"Away, Max",1004,s04,max@example.edu,B,,EX,
"Student, Test",1999,,0a1b,A,,,
`;
const ROSTER = ['--roster', 'roster.csv'];

test("Canvas's export gives the ids, the column and the points, and is remembered", { tags: 'slow' }, async () => {
  const { run, lines, outcomes, rows } = course({
    'class/examplezoë_1001_501_lis.ts': RIGHT,
    'class/kimalex_1003_502_lis.js': BROKEN,
    'class/awaymax_1004_503_lis.js': BROKEN,
    'class/kimalex_1777_504_lis.js': BROKEN,
    'roster.csv': EXPORT,
  });
  await run(ROSTER);
  const { stdout } = await run();
  expect(lines('canvas.csv')).toEqual([
    'Student,ID,Section,Homework 4 (44)',
    'Points Possible,,,20',
    '"Example, Zoë",1001,A,20',
    '"Kim, Alex",1003,B,0',
  ]);
  expect(Object.keys(outcomes())).toEqual(['1001', '1002', '1003', '1004', '1777']);
  expect(rows()[1]).toMatchObject({ name: 'Kim, Alex', status: 'not-submitted', score: '' });
  expect(stdout).toMatch(/\(1004\) is excused.*\(1777\) is not on the roster.*scaled to its 20 points/s);
});

describe('namesakes from another LMS', { tags: 'slow' }, () => {
  const files = {
    'class/Alex Kim_1001_assignsubmission_file/lis.ts': RIGHT,
    'class/Alex Kim_7002_assignsubmission_file/lis.js': BROKEN,
    'class/Zoe Example_1002_assignsubmission_file/lis.js': BROKEN,
    'roster.csv': EXPORT,
  };

  test('are left out, with or without a roster, until an email address tells them apart', async () => {
    const sheet = `Identifier,Full name,Email address,Grade\nParticipant 1001,Alex Kim,akim2@example.edu,
Participant 7002,Alex Kim,AKIM1@example.edu,\nParticipant 1002,Zoe Example,other@example.edu,\n`;
    const { run, lines, outcomes } = course({ ...files, 'sheet.csv': sheet });
    expect((await run()).stdout).toMatch(/Alex Kim \(1001\) has another student's name.*worth 40 points/s);
    expect(lines('canvas.csv').slice(2)).toEqual(['Zoe Example,,,0']);
    expect((await run(ROSTER)).stdout).toContain('Alex Kim (7002) could be any of 1002, 1003 on the roster');
    expect(lines('canvas.csv').slice(2)).toEqual(['"Example, Zoë",1001,A,0']);
    expect(Object.keys(outcomes())).toEqual(['1001', '1002', '1004', '7002']);
    await run(['--worksheet', 'sheet.csv']);
    expect(lines('canvas.csv').slice(2)).toEqual([
      '"Kim, Alex",1003,B,20',
      '"Example, Zoë",1001,A,0',
      '"Kim, Alex",1002,A,0',
    ]);
  });

  test("never have that LMS's ids taken for Canvas's", async () => {
    const { run, lines } = course({
      ...files,
      'roster.csv': 'id,name\n1001,Alex Kim\n7002,Alex Kim\n1002,Zoe Example\n',
    });
    await run(ROSTER);
    expect(lines('canvas.csv').slice(2)).toEqual(['Zoe Example,,,0']);
  });
});

test("a folder's name is an id only by the roster", { tags: 'slow' }, async () => {
  const { run, lines } = course({
    'class/1_pat.js': BROKEN,
    'class/1002.js': BROKEN,
    'class/S03.js': BROKEN,
    'class/zoe-example.js': BROKEN,
    'roster.csv': EXPORT,
  });
  await run();
  expect(lines('canvas.csv').slice(2)).toEqual(['1_pat,,,0', '1002,,,0', 'S03,,,0', 'zoe-example,,,0']);
  await run(ROSTER);
  expect(lines('canvas.csv').slice(2)).toEqual([
    '"Kim, Alex",1002,A,0',
    '"Kim, Alex",1003,B,0',
    '"Example, Zoë",1001,A,0',
  ]);
});

test.each([
  [
    'yml',
    "---\nsubmission_11:\n  :submitters:\n  - :name: Pat Example\n    :sid: '007'\n    :email: pat@example.edu\n  - :name: Sam Sample\n    :email: sam@example.edu\n",
  ],
  ['csv', 'Name,Student ID,Email,Submission ID\nPat Example,007,pat@example.edu,11\nSam Sample,,sam@example.edu,11\n'],
])(
  'a Gradescope export with %s gives each member a row, and Canvas their SIS ids',
  { tags: 'slow' },
  async (ending, metadata) => {
    const { run, lines } = course({
      'class/submission_11/lis.ts': RIGHT,
      [`class/submission_metadata.${ending}`]: metadata,
    });
    expect((await run()).code).toBe(0);
    expect(lines('canvas.csv')).toEqual([
      'Student,ID,SIS User ID,SIS Login ID,Section,Homework 4',
      'Points Possible,,,,,40',
      'Pat Example,,007,pat@example.edu,,40',
      'Sam Sample,,,sam@example.edu,,40',
    ]);
  },
);

test('a column that cannot be told is asked for before any grading', { tags: 'slow' }, async () => {
  const { cwd, run, lines } = course({ 'class/a_1001_501_lis.js': BROKEN, 'roster.csv': EXPORT }, 'class', {
    title: 'Homework',
  });
  expect(await run(ROSTER)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/--column\.\n {2}Homework 3 \(43\)/),
  });
  expect(existsSync(join(cwd, 'results'))).toBe(false);
  await run([...ROSTER, '--column', 'homework 3']);
  await run();
  expect(lines('canvas.csv').slice(0, 2)).toEqual(['Student,ID,Section,Homework 3 (43)', 'Points Possible,,,10']);
});

test.each([
  ['Final Score of Lab', 'final score of Lab'],
  ['Lab (2026)', 'Lab [2026]'],
])('the title %s is kept from misleading Canvas', { tags: 'slow' }, async (title, heading) => {
  const { run, lines } = course({ 'class/a_1001_501_lis.js': BROKEN }, 'class', { title });
  expect((await run()).stdout).toContain(`is headed "${heading}"`);
  expect(lines('canvas.csv')[0]).toBe(`Student,ID,Section,${heading}`);
});

describe('a roster is read', () => {
  const read = (content: string | Buffer, known = '') =>
    readRoster(join(folderWith({ 'r.csv': content }), 'r.csv'), [{ id: '1001', name: known }]).members.map(
      ({ id, name }) => `${id} ${name}`,
    );

  test.each([
    ['with other headings', 'Last Name;First_Name;Student ID\nExample;Zoë;1001\n'],
    ['with unknown headings', 'Opiskelija\tNumero\nZoë Example\t1001\n'],
    ['with no headings', '1001,Zoë Example\n'],
    ['under a title', 'sep=;\nClass list;\nID;Name\n\n1001.0; Zoë  Example\n;\n'],
    ['with ids as numbers', 'id,name\n"1,001",Zoë Example\n1.001E+03,Zoë Example\n'],
    ['in a Markdown fence', '```\nid,name\n1001,Zoë Example\n```\n'],
    ['with a stray byte', Buffer.concat([Buffer.from('id,name,note\n1001,Zoë Example,déjà vu'), Buffer.of(0xe9)])],
    ['in UTF-16', Buffer.from('\ufeffid\tname\r\n1001\tZoë Example\r\n', 'utf16le')],
  ])('%s', (_, content) => {
    expect(read(content)).toEqual(['1001 Zoë Example']);
  });

  test.each([
    ['windows-1252', 'Zoë Müller-Exámple'],
    ['macintosh', 'José Ejemplo'],
    ['windows-1250', 'Łukasz Przykład'],
    ['windows-1251', 'Иван Пример'],
    ['shift_jis', '例 太郎'],
    ['gbk', '张示例'],
    ['big5', '陳範例'],
    ['euc-kr', '김예시'],
  ])('in %s', (encoding, name) => {
    expect(read(encoded(`id,name\n1001,${name}\n`, encoding))).toEqual([`1001 ${name}`]);
  });

  test("in the code page that holds the download's names, where several are plausible", () => {
    expect(read(encoded('id,name\n1001,Jiří Vzor\n', 'windows-1250'), 'Jiří Vzor')).toEqual(['1001 Jiří Vzor']);
  });

  test.each([
    ['id,name\n1.23457E+11,Pat\n', 'line 2: a spreadsheet has cut the id'],
    ['id,name\n1,Pat\n1,Sam\n', 'line 3 gives Sam the id 1, which Pat has'],
    ['name,id\nExample, Pat,1\n', 'more cells than the header'],
    ['name,team\nPat,Red\n', 'no column of ids'],
    ['id,name\n', 'lists no students'],
  ])('or refused with a cause: %j', (content, cause) => {
    expect(() => read(content)).toThrow(cause);
  });
});

test('an assignment in a code page keeps its title', { tags: 'slow' }, async () => {
  const text = JSON.stringify({ version: 1, title: '課題 予想表', exercises: [{ id: 'lis-length' }] });
  const { run, lines } = course({ 'class/a.js': BROKEN, 'assignment.json': encoded(text, 'shift_jis') });
  expect((await run()).stdout).toContain('assignment.json is not Unicode, and was read as shift_jis');
  expect(lines('canvas.csv')[0]).toBe('Student,ID,Section,課題 予想表');
});
