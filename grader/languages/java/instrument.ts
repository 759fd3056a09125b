// Rewrites compiled classes so that they count their steps. Every instrumentation spends the same ones.

import { siteAt } from '../../sandbox/site.ts';
import type { Instrumentation } from '../language.ts';
import {
  BRIDGE,
  type Declaration,
  FINAL,
  type Pool,
  type Reference,
  STATIC,
  SYNTHETIC,
  typesIn,
  u2,
} from './bytecode/class-file.ts';
import { type Code, type Instruction, OP, targetsOf } from './bytecode/code.ts';
import {
  callHook,
  isInt,
  isReference,
  load,
  OBJECT,
  pushInt,
  pushText,
  setSite,
  store,
  type Variable,
  variablesFrom,
} from './bytecode/emit.ts';
import { Classes, codeOf, dotted, isVariable, type StudentClass } from './classes.ts';
import type { FileCall } from './file-calls.ts';
import { type Treatment, treatmentOf } from './library-calls.ts';
import { routeThroughClass } from './method-references.ts';

/** child/Statics.java calls it. */
const INITIALISER = 'grade$initialise';
const ARITHMETIC: Record<number, string> = {
  [OP.iadd]: 'Meter.add(III)I',
  [OP.isub]: 'Meter.subtract(III)I',
  [OP.imul]: 'Meter.multiply(III)I',
  [OP.l2i]: 'Meter.narrow(JI)I',
};
/** What each store into an array takes, from `iastore` on. */
const STORED = ['I', 'J', 'F', 'D', OBJECT, 'I', 'I', 'I'];
const STRING = 'Ljava/lang/String;';
const STREAM = /^Ljava\/util\/stream\/\w*Stream;$/;
const BASE_STREAM = 'Ljava/util/stream/BaseStream;';
/** Steps are counted on one thread. */
const SEQUENTIAL = new Map(Object.entries({ parallel: 'sequential', parallelStream: 'stream', parallelSort: 'sort' }));
const [LCONST_0, I2L] = [9, 133];

/** The compiler adds these, and an enum's `$values` only from JDK 15 on, so counting it would make JDKs differ. */
const isCompilersOwn = ({ flags, name }: Declaration): boolean =>
  (flags & BRIDGE) !== 0 || (name === '$values' && (flags & SYNTHETIC) !== 0);

class MethodMeter {
  readonly #classes: Classes;
  readonly #owner: StudentClass;
  readonly #pool: Pool;
  readonly #code: Code;
  readonly #instrumentation: Instrumentation;

  constructor(classes: Classes, owner: StudentClass, code: Code, instrumentation: Instrumentation) {
    this.#classes = classes;
    this.#owner = owner;
    this.#pool = owner.file.pool;
    this.#code = code;
    this.#instrumentation = instrumentation;
  }

  #site({ line }: Instruction): number {
    return siteAt(this.#owner.fileIndex, line);
  }

  #hook(hook: string, ...numbers: number[]): number[] {
    return [...numbers.flatMap((number) => pushInt(this.#pool, number)), ...callHook(this.#pool, hook)];
  }

  /** Runs the static initialiser of that class, if it is due. */
  #prepare(owner: string): number[] {
    const index = this.#classes.stateful.findIndex(({ file }) => file.name === owner);
    return index < 0 ? [] : this.#hook('Statics.prepare(I)V', index);
  }

  /** Takes values off the stack into variables of their own. */
  #spill(types: string[]): Variable[] {
    this.#code.extraSlots = Math.max(this.#code.extraSlots, 2 * types.length);
    return variablesFrom(this.#code.firstFreeSlot, types);
  }

  meter(method: Declaration): void {
    const { instructions } = this.#code;
    // One that was added has an id after all the others.
    const known = this.#classes.methods.indexOf(method);
    const id = known < 0 ? this.#classes.methods.length : known;
    const isWatched = this.#instrumentation !== 'steps';
    const isStatic = (method.flags & STATIC) !== 0;
    const parameters = variablesFrom(isStatic ? 0 : 1, typesIn(method.descriptor).parameters);
    this.#code.prologue = [
      ...(isStatic || method.name === '<init>' ? this.#prepare(method.owner) : []),
      ...this.#hook('Meter.enter(II)V', id, this.#site(instructions[0])),
      ...(this.#instrumentation === 'tables' ? parameters.flatMap((one) => this.#given(one)) : []),
      ...(isWatched ? this.#hook('Recursion.enter(I)V', id) : []),
    ];
    const loopHeads = new Set(instructions.flatMap((one) => targetsOf(one).filter((target) => target <= one.offset)));
    const handlers = new Set(this.#code.handlerOffsets);
    for (const instruction of instructions) {
      const { op, offset, before } = instruction;
      if (handlers.has(offset)) before.push(...this.#hook('Meter.passOnStop()V'));
      if (loopHeads.has(offset)) before.push(...this.#hook('Meter.step(I)V', this.#site(instruction)));
      if (op >= OP.firstReturn && op <= OP.lastReturn)
        before.push(...this.#hook('Meter.leave()V'), ...(isWatched ? this.#hook('Recursion.leave(I)V', id) : []));
      else if (op in ARITHMETIC) instruction.replacement = this.#hook(ARITHMETIC[op], this.#site(instruction));
      else if (op === OP.getstatic || op === OP.putstatic) this.#onStatic(instruction);
      else if (op >= OP.invokevirtual && op <= OP.invokedynamic) this.#onCall(instruction);
      else if (op === OP.newarray || op === OP.anewarray || op === OP.multianewarray) this.#onArray(instruction);
      else if (op >= OP.firstArrayStore && op <= OP.lastArrayStore) this.#onStore(instruction);
    }
  }

  #given(parameter: Variable): number[] {
    const { type } = parameter;
    if (isReference(type)) return [...load(parameter), ...this.#hook(`Recursion.given(${OBJECT})V`)];
    if (type === 'F' || type === 'D') return [];
    return [...load(parameter), ...(isInt(type) ? [I2L] : []), ...this.#hook('Recursion.given(J)V')];
  }

  #referenceIn({ bytes }: Instruction): Declaration | Reference {
    return this.#classes.resolve(this.#pool.referenceAt(bytes.readUInt16BE(1)));
  }

  #onStatic(instruction: Instruction): void {
    const { owner } = this.#referenceIn(instruction);
    if (owner !== this.#owner.file.name) instruction.before.push(...this.#prepare(owner));
  }

  #onArray(instruction: Instruction): void {
    const { op, before, after } = instruction;
    before.push(...setSite(this.#pool, this.#site(instruction)));
    if (op === OP.multianewarray) after.push(OP.dup, ...this.#hook(`Costs.allocateAll(${OBJECT})V`));
    else before.push(OP.dup, ...this.#hook('Costs.allocate(I)V'));
    if (this.#instrumentation === 'tables')
      after.push(OP.dup, ...this.#hook(`Tables.made(${OBJECT}I)V`, this.#site(instruction)));
  }

  #onStore(instruction: Instruction): void {
    if (this.#instrumentation !== 'tables') return;
    const [value] = this.#spill([STORED[instruction.op - OP.firstArrayStore]]);
    const noting = this.#hook(`Tables.written(${OBJECT}II)V`, this.#site(instruction));
    instruction.before.push(...store(value), OP.dup2, ...noting, ...load(value));
  }

  #onCall(instruction: Instruction): void {
    const { op, before, after, bytes } = instruction;
    const callee = this.#referenceIn(instruction);
    const { owner, name, descriptor } = callee;
    const site = setSite(this.#pool, this.#site(instruction));
    if (op === OP.invokedynamic && name.startsWith('makeConcat'))
      after.push(...site, OP.dup, ...this.#hook(`Costs.copy(${OBJECT})V`));
    if ('flags' in callee || op === OP.invokedynamic) return;
    const callInstead = (other: Partial<Reference>): void => {
      const index = this.#pool.addReference({ ...callee, ...other }, op === OP.invokeinterface);
      instruction.replacement = [op, ...u2(index), ...bytes.subarray(3)];
    };
    if (owner.startsWith('java/util/') && SEQUENTIAL.has(name)) callInstead({ name: SEQUENTIAL.get(name) });
    if (owner === 'java/util/Random' && name === '<init>' && descriptor === '()V') {
      before.push(LCONST_0);
      callInstead({ descriptor: '(J)V' });
    }
    // A subclass would inherit the methods that reach real files, and could call them through an interface of its own.
    const extendsFile = owner === this.#owner.file.superclass && /^java\/io\/File(?!NotFound)/.test(owner);
    const treatment: Treatment = extendsFile
      ? { kind: 'refused', what: 'real files' }
      : treatmentOf(callee, op === OP.invokestatic);
    if (treatment.kind !== 'free') before.push(...site);
    this.#treat(instruction, callee, treatment);
    const { result } = typesIn(descriptor);
    const isSource = op === OP.invokestatic || !STREAM.test(`L${owner};`);
    if (STREAM.test(result) && (isSource || name === 'sorted')) {
      const flowing = this.#hook(`Costs.flowing(${BASE_STREAM}Z)${BASE_STREAM}`, Number(!isSource));
      after.push(...site, ...flowing, OP.checkcast, ...u2(this.#pool.addClass(result.slice(1, -1))));
    }
  }

  #callInMemory({ op }: Instruction, { owner, name, descriptor }: Reference, call: FileCall): number[] {
    const { parameters, result } = typesIn(descriptor);
    const isMaker = name === '<init>';
    const given = parameters.length + (op === OP.invokestatic || isMaker ? 0 : 1);
    const made = call.stream ?? (isMaker ? `L${owner};` : result);
    const code = [
      ...Array(given - call.operands).fill(OP.pop),
      ...this.#hook(`FileCalls.${call.standIn}(${OBJECT.repeat(call.operands)})${made}`),
    ];
    if (call.stream)
      return [...code, OP.invokespecial, ...u2(this.#pool.addReference({ owner, name, descriptor: `(${made})V` }))];
    // What was made takes the place of the two references that `new` and `dup` left.
    return isMaker ? [...code, OP.dupX2, OP.pop, OP.pop2] : code;
  }

  #onReading({ before, after }: Instruction, { owner, name, descriptor }: Reference, portion: number): void {
    if (owner !== 'java/util/Scanner') {
      before.push(...this.#hook('Reading.ask(I)V', portion));
      return;
    }
    const values = this.#spill(typesIn(descriptor).parameters);
    const asking = [OP.dup, ...this.#hook(`Reading.ask(L${owner};I)V`, portion)];
    before.push(...values.toReversed().flatMap(store), ...asking, ...values.flatMap(load));
    if (name.startsWith('next')) after.push(...this.#hook('Reading.advance()V'));
  }

  #treat(instruction: Instruction, callee: Reference, treatment: Treatment): void {
    const { owner, name, descriptor } = callee;
    const type = owner.replace(/.*\//, '');
    const { op, before, after } = instruction;
    // An object that is being constructed may not be touched.
    const receiver = op === OP.invokestatic || name === '<init>' ? [] : [`L${owner};`];
    if (treatment.kind === 'refused') {
      const words = [`calls ${name === '<init>' ? `new ${type}` : `${type}.${name}`}`, treatment.what];
      const pushes = words.flatMap((text) => pushText(this.#pool, text));
      before.push(...pushes, ...this.#hook(`StandIns.refuse(${STRING}${STRING})V`));
    }
    if (treatment.kind === 'file') instruction.replacement = this.#callInMemory(instruction, callee, treatment);
    if (treatment.kind === 'reading') this.#onReading(instruction, callee, treatment.portion);
    if (treatment.kind === 'replaced')
      instruction.replacement = this.#hook(`StandIns.${treatment.standIn}(${receiver}${descriptor.slice(1)}`);
    if (treatment.kind !== 'priced' && treatment.kind !== 'unknown') return;
    const { parameters, result } = typesIn(descriptor);
    const values = this.#spill([...receiver, ...parameters]);
    before.push(...values.toReversed().flatMap(store));
    if (treatment.kind === 'priced') {
      const operands = treatment.operands.map((one): Variable | undefined =>
        one === 'result' ? undefined : values[one === 'this' ? 0 : receiver.length + one],
      );
      const types = operands.map((one) => (isReference(one?.type ?? result) ? OBJECT : 'I')).join('');
      const pushes = operands.flatMap((one) => (one ? load(one) : [OP.dup]));
      (operands[0] ? before : after).push(...pushes, ...this.#hook(`Costs.${treatment.price}(${types})V`));
    } else {
      const label = pushText(this.#pool, `${type}.${name}`);
      const noting = this.#hook(`Costs.unknown(${OBJECT}${STRING})V`);
      for (const value of values) if (isReference(value.type)) before.push(...load(value), ...label, ...noting);
    }
    before.push(...values.flatMap(load));
  }
}

/** By name, in base 64. Throws a `RangeError` if a method grows too long. */
export function instrument(products: Record<string, string>, instrumentation: Instrumentation): Record<string, string> {
  const classes = new Classes(products);
  for (const owner of classes.all) {
    routeThroughClass(owner.file, classes);
    for (const method of owner.file.methods.filter((one) => !isCompilersOwn(one))) {
      const code = codeOf(method, owner.file);
      if (!code) continue;
      new MethodMeter(classes, owner, code, instrumentation).meter(method);
      method.attributes.set('Code', code.write());
    }
  }
  for (const { file } of classes.stateful) {
    for (const field of file.fields.filter(isVariable)) field.flags &= ~FINAL;
    for (const method of file.methods) if (method.name === '<clinit>') method.name = INITIALISER;
  }
  return Object.fromEntries(classes.all.map(({ file }) => [dotted(file.name), file.write().toString('base64')]));
}
