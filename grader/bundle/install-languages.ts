// Shell that gives a platform's machine the languages that the assignment allows.

import type { Language } from '../languages/language.ts';
import { allowedLanguages } from '../languages/starters.ts';
import type { Assignment } from '../model/assignment/types.ts';

type Needed = Language & Required<Pick<Language, 'installation'>>;

export const languagesToInstall = (assignment: Assignment): Needed[] =>
  allowedLanguages(assignment).filter((language): language is Needed => language.installation !== undefined);

export function aptCommand(packages: string[], asRoot = ''): string {
  const install = `env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends ${packages.join(' ')}`;
  return `${asRoot}apt-get update && ${asRoot}${install}`;
}

/** A language that the assignment names must install. One that it merely does not rule out may be done without. */
export function installCommand({ installation, titles }: Needed, assignment: Assignment, asRoot = ''): string {
  const warning = `echo "${titles[0]} is not installed, so work in it will be ungraded." >&2`;
  const otherwise = assignment.file.languages ? `{ ${warning}; exit 1; }` : warning;
  return `${installation.test} >/dev/null 2>&1 || { ${aptCommand(installation.packages, asRoot)}; } || ${otherwise}`;
}
