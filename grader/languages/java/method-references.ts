// A reference such as `String::concat` would call the library with no instruction of the student's in between.

import {
  type ClassFile,
  INTERFACE,
  PRIVATE,
  Reader,
  STATIC,
  SYNTHETIC,
  TAG,
  typesIn,
  u2,
  u4,
} from './bytecode/class-file.ts';
import { OP } from './bytecode/code.ts';
import { isReference, load, slotsOf, variablesFrom } from './bytecode/emit.ts';
import type { Classes } from './classes.ts';
import { treatmentOf } from './library-calls.ts';

const NEW = 187;
const KIND = { virtual: 5, static: 6, constructor: 8, interface: 9 };
const CALLS: Record<number, number> = {
  [KIND.virtual]: OP.invokevirtual,
  [KIND.static]: OP.invokestatic,
  [KIND.constructor]: OP.invokespecial,
  [KIND.interface]: OP.invokeinterface,
};

const returnFor = (type: string): number =>
  OP.firstReturn + (isReference(type) ? 4 : Math.max('IJFD V'.indexOf(type), 0));

/** The handles that a lambda's call site is given, each with the descriptor of what the site captures. */
function lambdaHandles({ attributes, pool }: ClassFile): Map<number, string> {
  const reader = new Reader(attributes.get('BootstrapMethods') ?? Buffer.alloc(2));
  const methods = reader.list(() => ({ name: pool.referenceAt(reader.u2()).name, given: reader.list(reader.u2) }));
  const handles = new Map<number, string>();
  pool.entries.forEach(({ tag, bytes }, index) => {
    const method = tag === TAG.dynamicCall ? methods[bytes.readUInt16BE()] : undefined;
    if (method?.name === 'metafactory') handles.set(method.given[1], pool.referenceAt(index).descriptor);
  });
  return handles;
}

/** Points each one that has a price, or is not allowed, at a new method of the class, which is then metered as any other. */
export function routeThroughClass(file: ClassFile, classes: Classes): void {
  const { pool } = file;
  for (const [index, captured] of lambdaHandles(file)) {
    const handle = pool.entries[index];
    const [kind, target] = [handle.bytes[0], pool.referenceAt(index)];
    const callee = classes.resolve(target);
    if (!(kind in CALLS) || 'flags' in callee || treatmentOf(callee, kind === KIND.static).kind === 'free') continue;
    const owner = target.owner.startsWith('[') ? target.owner : `L${target.owner};`;
    const { parameters, result: returned } = typesIn(target.descriptor);
    const isMaker = kind === KIND.constructor;
    // What is captured must have exactly the type that the method takes.
    const receiver = typesIn(captured).parameters[0] ?? owner;
    const taken = kind === KIND.static || isMaker ? parameters : [receiver, ...parameters];
    const result = isMaker ? owner : returned;
    const slots = taken.reduce((sum, type) => sum + slotsOf(type), 0);
    const code = [
      ...(isMaker ? [NEW, ...u2(pool.addClass(target.owner)), OP.dup] : []),
      ...variablesFrom(0, taken).flatMap(load),
      ...[CALLS[kind], ...handle.bytes.subarray(1), ...(kind === KIND.interface ? [slots, 0] : [])],
      returnFor(result),
    ];
    const body = Buffer.from([...u2(slots + 2), ...u2(slots), ...u4(code.length), ...code, ...u2(0), ...u2(0)]);
    const method = { owner: file.name, name: `grade$reference${index}`, descriptor: `(${taken.join('')})${result}` };
    file.methods.push({ ...method, flags: PRIVATE | STATIC | SYNTHETIC, attributes: new Map([['Code', body]]) });
    handle.bytes = Buffer.from([KIND.static, ...u2(pool.addReference(method, (file.flags & INTERFACE) !== 0))]);
  }
}
