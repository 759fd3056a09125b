import { isUtf8 } from 'node:buffer';
import { existsSync, lstatSync, readdirSync, realpathSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { fileProblem } from '../../errors.ts';
import { guessText, readingsOf } from '../../files/code-page.ts';
import { withCommas } from '../../text/show-value.ts';
import { STATE_FILE } from '../out/names.ts';
import { clutterIn, compareText, type Entry, IS_A_LINK, type Listing, unreadEntry } from './entry.ts';
import { MAX_DOWNLOAD_FILES, MAX_SUBFOLDER_FILES } from './limits.ts';

/** Lists a folder without following links. `excluded` are real paths of the instructor's own files and folders. */
export function listFolder(folder: string, excluded: string[]): Listing {
  const entries: Entry[] = [];
  const root = realpathSync(folder);

  // Places are bytes, because a name that is not UTF-8 could not be opened again from its text.
  const visitChildren = (place: Buffer, path: string): void => {
    const countBefore = entries.length;
    const most = path === '' ? MAX_DOWNLOAD_FILES : MAX_SUBFOLDER_FILES;
    for (const name of readdirSync(place, { encoding: 'buffer' })) {
      visit(
        Buffer.concat([place, Buffer.from(sep), name]),
        path + (isUtf8(name) ? name.toString() : guessText(name).text).normalize(),
      );
      if (entries.length - countBefore <= most) continue;
      entries.length = countBefore;
      throw new Error(`it holds more than ${withCommas(most)} files, which is the limit`);
    }
  };

  const visit = (place: Buffer, path: string): void => {
    const text = place.toString();
    if (excluded.includes(text)) return;
    const readings = (): string[] => readingsOf(place).map((reading) => reading.text.replaceAll(sep, '/'));
    const otherReadings = isUtf8(place) ? undefined : readings;
    try {
      const stats = lstatSync(place);
      if (clutterIn(path)) entries.push(unreadEntry(stats.isDirectory() ? `${path}/` : path));
      else if (stats.isFile())
        entries.push({ path, size: stats.size, modified: stats.mtimeMs, otherReadings, read: () => readFile(place) });
      else if (!stats.isDirectory())
        entries.push(unreadEntry(path, stats.isSymbolicLink() ? IS_A_LINK : 'it is not an ordinary file'));
      else if (!path.includes('/') && existsSync(join(text, STATE_FILE)))
        entries.push({ ...unreadEntry(`${path}/`, 'it holds the results of another batch'), isNobodys: true });
      else {
        // A folder that is only the way to the instructor's files is no student's.
        if (!excluded.some((other) => other.startsWith(text + sep))) entries.push(unreadEntry(`${path}/`));
        visitChildren(place, `${path}/`);
      }
    } catch (error) {
      entries.push(unreadEntry(path, `it cannot be read: ${fileProblem(error)}`));
    }
  };

  visitChildren(Buffer.from(root), '');
  return { entries: entries.sort((a, b) => compareText(a.path, b.path)), close: () => {} };
}
