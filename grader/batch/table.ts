// CSV as spreadsheets save it, and as they can safely open it.
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { fileProblem, UsageError } from '../errors.ts';
import { decodeText } from '../files/text.ts';

export type Cell = string | number | null | undefined;

export interface Table {
  /** The header as it is written. */
  header: string[];
  /** The header in lower case, without stray spaces. */
  headings: string[];
  rows: { line: number; cells: string[] }[];
  /** The file is in a code page, which cannot be told from the bytes. */
  isEncodingGuessed: boolean;
}

type IsHeader = (headings: string[], next: string[]) => boolean;

const DELIMITERS = [',', ';', '\t', '|'];
const WORKBOOK = /^(504b0304|d0cf11e0)/;

export const tidy = (cell: string): string =>
  cell
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim();
const headingOf = (cell: string): string => tidy(cell).toLowerCase();

function rowsOf(text: string, delimiter: string): Table['rows'] {
  const rows: Table['rows'] = [];
  parse(text, {
    delimiter,
    relax_column_count: true,
    relax_quotes: true,
    ltrim: delimiter !== '\t',
    skip_records_with_empty_values: true,
    on_record: (cells: string[], { lines }) => void rows.push({ line: lines, cells }),
  });
  return rows;
}

/** Finds the delimiter and the header, which need not be the first line. `wanted` names the columns for a message. */
export function parseTable(bytes: Buffer, path: string, isHeader: IsHeader, wanted: string): Table {
  if (WORKBOOK.test(bytes.toString('hex', 0, 4)))
    throw new UsageError(`${path} is a workbook. In the spreadsheet, save it as "CSV UTF-8".`);
  const text = decodeText(bytes);
  let problem = `it has no header with ${wanted}`;
  for (const delimiter of DELIMITERS) {
    try {
      const rows = rowsOf(text, delimiter);
      const at = rows.findIndex(({ cells }, i) => isHeader(cells.map(headingOf), rows[i + 1]?.cells ?? []));
      if (at < 0) continue;
      const [header, headings] = [rows[at].cells, rows[at].cells.map(headingOf)];
      const body = rows.slice(at + 1).filter(({ cells }) => cells.map(headingOf).join() !== headings.join());
      return { header, headings, rows: body, isEncodingGuessed: !isUtf8(bytes) && !bytes.includes(0) };
    } catch {
      problem = 'a quotation mark opens a cell and none closes it';
    }
  }
  throw new UsageError(`Cannot read ${path} as CSV: ${problem}.`);
}

/** `what` names the file's kind for messages, such as "the worksheet". */
export function readTable(path: string, what: string, isHeader: IsHeader, wanted: string): Table {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new UsageError(`Cannot read ${what} ${path}: ${fileProblem(error)}.`);
  }
  return parseTable(bytes, path, isHeader, wanted);
}

/** Takes either decimal mark. Gives nothing for "1,000", which could be one or a thousand. */
export function numberIn(cell: string): number | undefined {
  const text = tidy(cell).replace(/^['+]/, '');
  const isNumber = /^(\d+([.,]\d*)?|[.,]\d+)$/.test(text) && !/^[1-9]\d{0,2},\d{3}$/.test(text);
  return isNumber ? Number(text.replace(',', '.')) : undefined;
}

/**
 * A leading apostrophe keeps text from running as a formula. A spreadsheet that splits at semicolons or tabs starts
 * a cell after each of those too. A lone dash, which Moodle writes for "none", is harmless.
 */
function defused(text: string): string {
  return text === '-' ? text : text.replace(/(?<=^|[;\t])(?=[\s"]*[=+\-@＝＋－＠])/g, "'");
}

/** The byte-order mark is how Excel knows UTF-8. */
export function csvText(rows: Cell[][]): string {
  return stringify(rows, {
    bom: true,
    record_delimiter: 'windows',
    quoted_match: /[;\t\n]/,
    cast: { string: defused },
  });
}
