import type { CaseOptions } from '../model/cases/select.ts';

/** A flag comes before `GRADE_SEED`. An empty one is what CI gives where the secret is withheld. */
export function caseOptions({ cases, seed }: Pick<CaseOptions, 'cases' | 'seed'>): CaseOptions {
  const secret = process.env.GRADE_SEED || undefined;
  if (cases === undefined && seed === undefined && secret) return { seed: secret, hidden: true };
  return { cases, seed, hidden: seed !== undefined && seed === secret };
}
