// What compiled classes mention and hold as literals.

import { MAIN } from '../language.ts';
import type { Syntax } from '../loaded-program.ts';
import { type ClassFile, type Declaration, Reader, type Reference, TAG } from './bytecode/class-file.ts';
import { OP } from './bytecode/code.ts';
import { type Classes, codeOf, type StudentClass } from './classes.ts';

/** The lambdas and method references behind each `invokedynamic`, by its index. */
function handlesIn({ attributes, pool }: ClassFile): Reference[][] {
  const reader = new Reader(attributes.get('BootstrapMethods') ?? Buffer.alloc(2));
  return reader.list(() => {
    reader.u2();
    return reader
      .list(reader.u2)
      .flatMap((index) => (pool.entries[index].tag === TAG.methodHandle ? pool.referenceAt(index) : []));
  });
}

/** The student's own methods and static fields that a method refers to, in order. */
export function usedBy(method: Declaration, classes: Classes): Declaration[] {
  const { file } = classes.named(method.owner) as StudentClass;
  const references = (codeOf(method, file)?.instructions ?? []).flatMap(({ op, bytes }) => {
    if (op === OP.invokedynamic) return handlesIn(file)[file.pool.entries[bytes.readUInt16BE(1)].bytes.readUInt16BE()];
    const isMember = op === OP.getstatic || op === OP.putstatic || (op >= OP.invokevirtual && op <= OP.invokeinterface);
    return isMember ? file.pool.referenceAt(bytes.readUInt16BE(1)) : [];
  });
  return references.map((one) => classes.resolve(one)).filter((one): one is Declaration => 'flags' in one);
}

/** `nameOf` gives the name that a method is offered by. Static initialisers are the only demo. */
export function syntaxOf(classes: Classes, nameOf: (method: Declaration) => string, main?: Declaration): Syntax {
  return {
    literals() {
      const constants = classes.all.flatMap(({ file: { pool } }) =>
        pool.entries.flatMap((entry, index) => ({ ...entry, pool, index })),
      );
      const pushed = classes.all
        .flatMap(({ file }) => file.methods.flatMap((method) => codeOf(method, file)?.instructions ?? []))
        .flatMap(({ op, bytes }) => (op === OP.bipush || op === OP.sipush ? bytes.readIntBE(1, bytes.length - 1) : []));
      return {
        numbers: [
          ...new Set([
            ...pushed,
            ...constants.flatMap(({ tag, bytes }) => (tag === TAG.int ? bytes.readInt32BE() : [])),
          ]),
        ],
        texts: constants.flatMap(({ tag, pool, index }) => (tag === TAG.string ? pool.nameAt(index) : [])),
      };
    },
    mentions: () =>
      new Map(
        classes.methods.map((method) => [
          method === main ? MAIN.name : nameOf(method),
          new Set(usedBy(method, classes).map(nameOf)),
        ]),
      ),
    demoStatements: () => [],
    demoValues: () => [],
  };
}
