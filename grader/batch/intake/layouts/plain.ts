import { isForeign } from '../../../languages/foreign-files.ts';
import { isSource } from '../../../languages/index.ts';
import type { Layout, Placement } from './types.ts';

/** Not code, but somebody's attempt to hand some in. */
const OTHER_WORK = /\.(tar|t?gz|[jt]sx)$/i;

const isWork = (name: string): boolean => isSource(name) || isForeign(name) || OTHER_WORK.test(name);

function place(path: string, isUnread = false): Placement | undefined {
  const [first, ...rest] = path.split('/');
  // What is not read, such as a link, may stand for a folder.
  if (rest.length === 0 && !isWork(first) && !isUnread) return undefined;
  const id = rest.length === 0 && isWork(first) ? first.replace(/(\.[jt]s\.txt|\.tar\.gz|\.\w+)$/i, '') : first;
  return { people: [{ id, name: id }], file: rest.length > 0 ? rest.join('/') : first };
}

export const plain: Layout = {
  label: 'a folder or file for each',
  recognises: (path) => place(path) !== undefined,
  prepare: async () => (entry) => place(entry.path, entry.refusal !== undefined),
};
