// The versions that a bundle gives a platform, and the packages that hold them.

import { languageOf } from '../languages/index.ts';
import type { Language } from '../languages/language.ts';
import { allowedLanguages } from '../languages/starters.ts';
import type { Assignment } from '../model/assignment/types.ts';
import type { LanguageName } from '../model/report.ts';

/** One version, as the packages of each family of systems. The first package holds the program. */
export interface Release {
  version: string;
  program: string;
  apt: string[];
  dnf: string[];
}

export interface Toolchain {
  title: string;
  /** The grader takes its program from this variable. */
  variable: string;
  /** The program's name where it has no version in it. */
  program: string;
  /** Code that is right today often fails on anything older. */
  minVersion: string;
  /** Shell that prints the version of `$program`. */
  versionCommand: string;
  /** The newest is first. */
  releases: Release[];
}

export const JAVA_VERSION = '25';
export const PYTHON_VERSION = '3.14';

const PYTHON: Toolchain = {
  title: 'Python',
  variable: 'GRADE_PYTHON',
  program: 'python3',
  // From this version an f-string may reuse its quotes.
  minVersion: '3.12',
  versionCommand: `"$program" -I -c 'import platform; print(platform.python_version())'`,
  releases: [PYTHON_VERSION, '3.13', '3.12'].map((version) => {
    const program = `python${version}`;
    return { version, program, apt: [program, `${program}-venv`], dnf: [program] };
  }),
};

const JAVA: Toolchain = {
  title: 'Java',
  variable: 'GRADE_JAVA',
  program: 'javac',
  minVersion: '21',
  versionCommand: `"$program" -version 2>&1 | sed -n 's/^javac //p'`,
  releases: [JAVA_VERSION, '21'].map((version) => ({
    version,
    program: 'javac',
    apt: [`openjdk-${version}-jdk-headless`],
    dnf: [`java-${version}-openjdk-devel`],
  })),
};

function gcc(program: string, variable: string, rpm: string): Toolchain {
  // The first version that can fill unset variables with a pattern.
  const minVersion = '12';
  const numbered = ['14', '13', minVersion].map((version) => ({
    version,
    program: `${program}-${version}`,
    apt: [`${program}-${version}`, 'libc6-dev'],
    dnf: [],
  }));
  return {
    title: program.toUpperCase(),
    variable,
    program,
    minVersion,
    versionCommand: '"$program" -fsyntax-only -include stdio.h -x c /dev/null && "$program" -dumpfullversion',
    releases: [
      { version: minVersion, program, apt: [program, 'libc6-dev'], dnf: [rpm] },
      ...numbered,
      { version: '14', program, apt: [], dnf: [`gcc-toolset-14-${rpm}`] },
    ],
  };
}

const TOOLCHAINS: Partial<Record<LanguageName, Toolchain>> = {
  python: PYTHON,
  java: JAVA,
  c: gcc('gcc', 'CC', 'gcc'),
  cpp: gcc('g++', 'CXX', 'gcc-c++'),
};

/** Undefined for a language that needs only Node. */
export const toolchainOf = ({ name }: Language): Toolchain | undefined => TOOLCHAINS[name];

/** Those of the students, and those of the instructor's models and checkers. */
export function languagesToInstall(assignment: Assignment): Language[] {
  const own = assignment.tasks.flatMap(({ programs = [] }) => programs.flatMap((name) => languageOf(name) ?? []));
  return [...new Set([...allowedLanguages(assignment), ...own])].filter(toolchainOf);
}

export const allows = (assignment: Assignment, name: LanguageName): boolean =>
  allowedLanguages(assignment).some((language) => language.name === name);
