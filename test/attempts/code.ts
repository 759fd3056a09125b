// Parts of solutions, from which the tests of this folder put submissions together.
import type { TestContext } from 'vitest';
import { languageOf } from '../../grader/languages/index.ts';
import { ON_STORED_CASES } from '../support/code.ts';
import { needLanguage } from '../support/needs.ts';

/** Fills `t` for `x` and `y`. */
export const JS_TABLE = `const t = Array.from({ length: x.length + 1 }, () => Array(y.length + 1).fill(0));
  for (let i = 1; i <= x.length; i++)
    for (let j = 1; j <= y.length; j++) t[i][j] = x[i - 1] === y[j - 1] ? t[i - 1][j - 1] + 1 : Math.max(t[i - 1][j], t[i][j - 1]);`;

/** Follows `t` back, and leaves the answer in `letters`. */
export const JS_WALK = `const letters = [];
  for (let i = x.length, j = y.length; i > 0 && j > 0; ) {
    if (x[i - 1] === y[j - 1]) letters.push(x[--i]), j--;
    else if (t[i - 1][j] >= t[i][j - 1]) i--;
    else j--;
  }
  letters.reverse();`;

/** Fills `ends` for `a`. */
export const JS_ENDS = `const ends = a.map(() => 1);
  for (let i = 0; i < a.length; i++) for (let j = 0; j < i; j++) if (a[j] < a[i]) ends[i] = Math.max(ends[i], ends[j] + 1);`;

export const PY_TABLE = `    t = [[0] * (len(y) + 1) for _ in range(len(x) + 1)]
    for i, p in enumerate(x):
        for j, q in enumerate(y):
            t[i + 1][j + 1] = t[i][j] + 1 if p == q else max(t[i][j + 1], t[i + 1][j])`;

export const pyLength = (name: string) => `def ${name}(x, y):\n${PY_TABLE}\n    return t[-1][-1]\n`;

export const PY_WALK = `    i, j, word = len(x), len(y), ""
    while i and j:
        if x[i - 1] == y[j - 1]:
            i, j, word = i - 1, j - 1, x[i - 1] + word
        elif t[i - 1][j] >= t[i][j - 1]:
            i -= 1
        else:
            j -= 1`;

export const PY_ENDS = `    ends = [1] * len(a)
    for i in range(len(a)):
        for j in range(i):
            if a[j] < a[i] and ends[j] >= ends[i]:
                ends[i] = ends[j] + 1`;

export const naiveRecursion = (name: string) => `function ${name}(x, y) {
  if (!x || !y) return 0;
  if (x[0] === y[0]) return 1 + ${name}(x.slice(1), y.slice(1));
  return Math.max(${name}(x.slice(1), y), ${name}(x, y.slice(1)));
}\n`;

/** Grades a folder, once the languages of its files are known to be there. Without an exercise it is inferred. */
export async function gradeWork(context: TestContext, files: Record<string, string>, exercise?: string) {
  for (const language of Object.keys(files).flatMap((name) => languageOf(name) ?? []))
    await needLanguage(context, language);
  return ON_STORED_CASES.gradeFolder(files, { exercise });
}
