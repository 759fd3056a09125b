// The programs that a language brings to the contract suite.
import type { Language } from '../../../grader/languages/language.ts';
import type { OpenProgram } from '../../support/programs.ts';

export interface Fixtures {
  ending: string;
  /**
   * One file holds all the functions, so that it is compiled once. Each takes the one argument `a`.
   *
   * Every language has these. `echo`, `echoText`, `echoList` and `echoTable` return it; `outer` calls `echo`;
   * `turns` makes that many loop turns; `nest` calls itself that deep; `spin` never ends, and catches what it can;
   * `fail` throws; `count` returns how often it was called; `shout` prints it; `ask` reads standard input;
   * `scan` passes over that text with one built-in; and `hoard` holds that many cells of 8 bytes, and never ends.
   *
   * - `blanks`: `mark` puts 7 in a table's first cell and returns the table, and `remember` adds a key to a map and
   *   returns its size.
   * - `instances`: the class `Tally` has the fields `total`, which its constructor is given, and `spare`. `twice()` and
   *   `bump()` double the total and add 1 to it, `add` adds `a` to it, and `plus` returns their sum.
   * - `after-main`: `main` adds 100 to `base`, prints, calls `offset`, and then changes `base` again. `offset` adds `a`
   *   to `base` and returns it.
   * - `space`: `fill` holds a list that long.
   * - `tables`: `grid` indexes a table of [[1, 2], [3, 4]], and stores a text as a key.
   * - Native code: `firstOf(a, n, wanted, size)` returns a copy of a list, or NULL if it is empty, and states `wanted`
   *   as its length. `rowsOf(a, wanted, size)` does that for a table, and `digits(wanted, size)` for a static array.
   *   `printBytes(a, n)` prints the bytes of a list.
   * - A language with integers of any size: `power` returns 2 to the power of it.
   */
  functions: string;
  /** This file has a syntax error on line 2. */
  broken: string;
  /** For `programs`: this file prints a prompt, reads a number, and prints it and how often it has run. */
  program?: string;
  /**
   * For `programs`: what this file does depends on the first word of its command line.
   *
   * - `words` prints the other words, with a space between them.
   * - `files` reads the first line of the file that its second word names, and then of the third, and writes them to
   *   the fourth, with a space between them.
   * - `lines` prints each line of standard input in brackets as it reads it, until the input ends, and then `end`.
   * - `again` reads a line and prints it. Then it prints `Again?` and reads a line, for ever, whatever is thrown.
   * - `quiet` reads lines for ever, whatever is thrown, and prints nothing.
   */
  commands?: string;
  /** For `demos`: a statement on line 1 never ends, and `echo` follows. */
  endlessDemo?: string;
  /** For `demos`: a statement on line 1 throws, and `echo` follows. */
  failingDemo?: string;
  /** For `instances`: gives a file with `Tally`, and a function `pasted` that returns the value of a line of code. */
  paste?(line: string): string;
}

export interface Suite {
  language: Language;
  fixtures: Fixtures;
  /** Loads `fixtures.functions` afresh. */
  open(): Promise<OpenProgram>;
  /** Compiles and loads another fixture, and fails if the language has not brought it. */
  openText(text: string | undefined): Promise<OpenProgram>;
}
