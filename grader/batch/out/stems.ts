import { hashOf } from '../../model/cases/case-set.ts';
import { portableName } from '../portable-name.ts';

const folded = (id: string): string => id.normalize().toUpperCase().toLowerCase();

/** What each student's files are called: the id, with a hash where it had to change or differs only in letter case. */
export function stemsFor(ids: string[]): Map<string, string> {
  const counts = new Map<string, number>();
  for (const id of ids) counts.set(folded(id), (counts.get(folded(id)) ?? 0) + 1);
  const stemOf = (id: string): string =>
    portableName(id) === id && counts.get(folded(id)) === 1 ? id : `${portableName(id)}-${hashOf(id).slice(0, 8)}`;
  return new Map(ids.map((id) => [id, stemOf(id)]));
}
