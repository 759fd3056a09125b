// Whether a file is worth running as a whole program.

import { type Declaration, STATIC, TAG } from './bytecode/class-file.ts';
import { type Classes, codeOf, type StudentClass } from './classes.ts';
import { isAboutFiles } from './file-calls.ts';

const ALOAD_0 = 42;

function usesCommandLine(main: Declaration, classes: Classes): boolean {
  if (main.descriptor.startsWith('()')) return false;
  const load = ALOAD_0 + (main.flags & STATIC ? 0 : 1);
  const { file } = classes.named(main.owner) as StudentClass;
  return codeOf(main, file)?.instructions.some(({ op }) => op === load) ?? false;
}

export function mayReadInput(main: Declaration, classes: Classes): boolean {
  const references = classes.all.flatMap(({ file: { pool } }) =>
    pool.entries.flatMap(({ tag }, index) =>
      tag >= TAG.field && tag <= TAG.interfaceMethod ? pool.referenceAt(index) : [],
    ),
  );
  return (
    usesCommandLine(main, classes) ||
    references.some((one) => isAboutFiles(one) || /\/(System\.in|IO\.readln)$/.test(`${one.owner}.${one.name}`))
  );
}
