import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fillWorksheet } from '../../grader/batch/out/moodle.ts';
import { stemsFor } from '../../grader/batch/out/stems.ts';
import { readOverrides, withOverrides } from '../../grader/batch/overrides.ts';
import type { Row } from '../../grader/batch/rows.ts';
import { csvText } from '../../grader/batch/table.ts';
import { readWorksheet } from '../../grader/batch/worksheet.ts';
import { findTask } from '../../grader/catalog/built-in.ts';
import type { Assignment } from '../../grader/model/assignment/types.ts';
import { folderWith } from '../support/cli.ts';
import { csvRows } from './support.ts';

const saved = (content: string | Buffer) => join(folderWith({ 'file.csv': content }), 'file.csv');

test('no cell starts a formula, whichever delimiter the spreadsheet splits at', () => {
  const text = fc.string({ unit: fc.constantFrom(...'=+-@;,"\t a') });
  fc.assert(
    fc.property(text, (cell) => {
      const [[read]] = parse(csvText([[cell, 1]]), { bom: true });
      if (cell !== '-') for (const part of read.split(/[;\t]/)) expect(part).not.toMatch(/^[\s"]*[=+\-@]/);
      expect(read.replaceAll("'", '')).toBe(cell);
    }),
  );
});

test('every student gets a file name of their own', () => {
  const stems = [...stemsFor(['1001', 'Pat', 'pat', 'a/b', 'a_b', '..', 'con', '例'.repeat(200)]).values()];
  expect(stems[0]).toBe('1001');
  expect(new Set(stems.map((stem) => stem.toLowerCase())).size).toBe(stems.length);
  for (const stem of stems) expect(stem).not.toMatch(/\/|^\.|^con$|.{100}/);
});

describe('the worksheet', () => {
  const row = (id: string, name: string, score: number | null) => ({ id, name, score }) as Row;
  const fill = (content: string | Buffer, rows: Row[], maxScore = 100) => {
    const { content: text, warnings } = fillWorksheet(readWorksheet(saved(content)), rows, maxScore);
    return { text: String(text), warnings };
  };
  const SHEET = `Identifier,"Full name",Grade,"Maximum Grade","Last modified (grade)"
"Participant 7001","Zoë Example",,100.00,-
"Participant 7002","Sam Sample",55.00,100.00,"Monday, 5 January 2026, 9:00 AM"
`;
  const semicolons = SHEET.replace(/,(?! )/g, ';').replaceAll('100.00', '100,00');

  test.each([
    ['as Moodle gives it', `\ufeff${SHEET}`],
    ['with semicolons, in Windows-1252', Buffer.from(semicolons.replaceAll('\n', '\r\n'), 'latin1')],
    ['with tabs, in UTF-16', Buffer.from(`\ufeff${SHEET.replace(/,(?! )/g, '\t')}`, 'utf16le')],
    ['with a title and empty rows', `sep=;\nGrades;;;;\n${semicolons};;;;\n`],
  ])('is read %s', (form, content) => {
    const { text, warnings } = fill(content, [row('7001', 'Zoë Example', 87.5), row('7002', 'Sam Sample', null)]);
    expect(csvRows(text)).toMatchObject([
      { Identifier: 'Participant 7001', 'Full name': 'Zoë Example', Grade: '87.5', 'Last modified (grade)': '-' },
      { Grade: '55.00', 'Last modified (grade)': 'Monday, 5 January 2026, 9:00 AM' },
    ]);
    expect(warnings).toEqual(form.includes('1252') ? [expect.stringContaining('not Unicode')] : []);
  });

  test('is read in a language that is not listed', () => {
    const { text } = fill('Tunniste,Nimi,Arvosana,Enimmäisarvosana\nOsallistuja 7001,Pat,,"100,00"\n', [
      row('7001', 'Pat', 80),
    ]);
    expect(csvRows(text)[0].Arvosana).toBe('80');
  });

  test("is scaled to Moodle's maximum, and tells of students that it lacks", () => {
    const { text, warnings } = fill(SHEET, [row('7001', 'Zoë', 20), row('7003', 'Kim', 1)], 40);
    expect(csvRows(text)[0].Grade).toBe('50');
    expect(warnings).toEqual([expect.stringContaining('scaled'), 'Kim (7003) has no row in the worksheet.']);
  });

  test("gives a team's grade to its members, not to the participant with the team's number", () => {
    const sheet =
      'Identifier,Full name,Group,Grade\nParticipant 5,Pat,Blue,\nParticipant 6,Sam,Red,\nParticipant 7,Kim,Red,\n';
    expect(csvRows(fill(sheet, [row('5', 'Red', 90)]).text).map(({ Grade }) => Grade)).toEqual(['', '90', '90']);
  });

  test("does not give a team's grade to a stranger, when the sheet does not name the team", () => {
    const { text, warnings } = fill(SHEET, [row('7001', 'Red', 90)]);
    expect([csvRows(text)[0].Grade, ...warnings]).toEqual([
      '',
      expect.stringContaining('Red (7001) has the number of Zoë'),
    ]);
  });

  test.each([
    ['PK\x03\x04', 'workbook'],
    ['a,b\n1,2\n', 'no header'],
    ['Identifier,Full name\nParticipant 1,Pat\n', 'no Grade column'],
  ])('is refused with a cause: %j', (content, cause) => {
    expect(() => fill(content, [])).toThrow(cause);
  });
});

describe('overrides', () => {
  const assignment = { tasks: [findTask('lcs'), findTask('lis')] } as Assignment;
  const read = (content: string) => readOverrides(saved(content), assignment, ['007', 'Pat']);
  const computed = {
    score: null,
    results: [
      { exercise: 'lcs', score: 0.1 },
      { exercise: 'lis', score: null },
    ],
  };

  test('set one exercise or the total, by an id that a spreadsheet has changed', () => {
    const { byStudent, warnings } = read('ID;Exercise;Score\n7;lis;0,2\npat;;150\nnobody;;1\n');
    expect(withOverrides(computed, byStudent.get('007') ?? []).score).toBe(0.3);
    expect(withOverrides(computed, byStudent.get('Pat') ?? [])).toEqual({ ...computed, score: 150 });
    expect(warnings).toEqual([expect.stringMatching(/line 4: no student has the id "nobody"/)]);
  });

  test.each(['10.5', '"10,5"', '1.05E+01', '"1,05e1"', "'10.5", '105E-01'])('take the score %s', (score) => {
    expect(read(`id,score\nPat,${score}\n`).byStudent.get('Pat')).toEqual([{ score: 10.5, note: '' }]);
  });

  test.each([
    ['id,due\nPat,01/02/2026\n', 'line 2: due "01/02/2026" could have the day or the month first'],
    ['id,submitted\nPat,yesterday\n', 'is not a date and time'],
    ['id,due\nPat,2026-01-20\nPat,2026-01-21\n', 'second date'],
    ['id,score,submited\nPat,1,2026-01-20\n', 'Did you mean "submitted"'],
    ['id,score\nPat,ten\n', 'line 2: the score "ten"'],
    ['id,score\nPat,"1,000"\n', 'not a plain number'],
    ['id,score\nPat,12,5\n', 'more cells'],
    ['id,score\nPat,1\nPat,2\n', 'second score'],
    ['id,score,exercise\nPat,1,lsc\n', 'no exercise "lsc"'],
    ['id,score,excercise\nPat,1,lcs\n', 'Did you mean "exercise"'],
  ])('are refused with a cause: %j', (content, cause) => {
    expect(() => read(content)).toThrow(cause);
  });
});
