// Tells by the names which LMS made a download, and looks through what it was wrapped in.

import type { Exercise } from '../../model/exercise/types.ts';
import { fileRank, UNRELATED } from '../../resolve/names.ts';
import { clutterIn, type Entry, isZip, leadsOut } from './entry.ts';
import { blackboard } from './layouts/blackboard.ts';
import { brightspace } from './layouts/brightspace.ts';
import { canvas } from './layouts/canvas.ts';
import { gradescope } from './layouts/gradescope.ts';
import { moodle } from './layouts/moodle.ts';
import type { LayoutName } from './layouts/names.ts';
import { plain } from './layouts/plain.ts';
import type { Layout } from './layouts/types.ts';
import { MAX_DOWNLOAD_FILES, MAX_STUDENT_ZIP_BYTES } from './limits.ts';
import { listZip } from './zip.ts';

/** The most distinctive names come first. */
export const LAYOUTS: Record<LayoutName, Layout> = { moodle, blackboard, brightspace, gradescope, canvas, plain };

const PART_OF_A_PROJECT = /^(package\.json$|src\/$|(index|main|solution|solve)\.)/i;

export interface Recognised {
  layout: LayoutName;
  /** The wrapping that every student's path begins with. */
  root: string;
  entries: Entry[];
}

export const isNobodys = ({ path, isNobodys }: Entry, root: string): boolean =>
  isNobodys === true ||
  !path.startsWith(root) ||
  /^(\.|\/|$|[a-z]:\/)/i.test(path.slice(root.length)) ||
  clutterIn(topName(path.slice(root.length))) !== undefined;

const topName = (path: string): string => /^[^/]*\/?/.exec(path)?.[0] ?? '';

function namesBelow(entries: Entry[], root: string): string[] {
  const own = entries.filter((entry) => !isNobodys(entry, root) && !leadsOut(entry.path));
  return [...new Set(own.map(({ path }) => topName(path.slice(root.length))))];
}

/** An LMS must account for half of what could be a student's, so that one odd name does not decide. */
function lmsOf(names: string[]): LayoutName | undefined {
  const least = Math.max(1, names.filter(plain.recognises).length / 2);
  return (Object.keys(LAYOUTS) as LayoutName[]).find((layout) => {
    const { recognises, isPlausible = () => true } = LAYOUTS[layout];
    const own = names.filter(recognises);
    return layout !== 'plain' && own.length >= least && isPlausible(own);
  });
}

/** Whether a folder with these names in it is one student's, and not the class's. */
function isOneStudents(names: string[], exercises: Exercise[]): boolean {
  const isTelling = (name: string): boolean =>
    PART_OF_A_PROJECT.test(name) || exercises.some((exercise) => fileRank(name, exercise) < UNRELATED);
  const work = names.filter(plain.recognises);
  const hasOthers = work.filter((name) => name.endsWith('/') && !isTelling(name)).length > 2;
  const isPerStudent = work.length > 2 * exercises.length + 2 && !names.includes('package.json');
  return (
    work.length === 0 ||
    (work.length === 1 && !work[0].endsWith('/')) ||
    (names.some(isTelling) && !hasOthers && !isPerStudent)
  );
}

async function withZipOpened(entries: Entry[], path: string): Promise<Entry[]> {
  const zip = entries.find((entry) => entry.path === path);
  if (!zip || zip.refusal || zip.size > MAX_STUDENT_ZIP_BYTES) return entries;
  try {
    const inner = (await listZip(await zip.read(), MAX_DOWNLOAD_FILES)).entries;
    return [
      ...entries.filter((entry) => entry !== zip),
      ...inner.map((one) => ({ ...one, path: `${path}/${one.path}` })),
    ];
  } catch {
    // It is then taken for a student's, whose row says what is wrong with it.
    return entries;
  }
}

export async function recognise(
  entries: Entry[],
  exercises: Exercise[],
  wanted?: LayoutName,
  root = '',
): Promise<Recognised> {
  const names = namesBelow(entries, root);
  const lms = wanted ? names.some(LAYOUTS[wanted].recognises) && wanted : lmsOf(names);
  if (lms) return { layout: lms, root, entries };
  const here: Recognised = { layout: wanted ?? 'plain', root, entries };
  const [only, ...others] = names.filter(plain.recognises);
  if (only === undefined || others.length > 0 || root.split('/').length > 8) return here;
  const opened = isZip(only) ? await withZipOpened(entries, root + only) : entries;
  const inner = root + (only.endsWith('/') ? only : `${only}/`);
  const deeper = await recognise(opened, exercises, wanted, inner);
  return deeper.layout === 'plain' && isOneStudents(namesBelow(opened, deeper.root), exercises) ? here : deeper;
}
