// The compiled classes of one program, and what refers to what among them.

import { siteAt } from '../../sandbox/site.ts';
import {
  ABSTRACT,
  ClassFile,
  type Declaration,
  ENUM,
  INTERFACE,
  PUBLIC,
  type Reference,
  STATIC,
  SYNTHETIC,
} from './bytecode/class-file.ts';
import { Code } from './bytecode/code.ts';

export interface StudentClass {
  file: ClassFile;
  fileIndex: number;
}

export const dotted = (name: string): string => name.replaceAll('/', '.');

export const codeOf = ({ attributes }: Declaration, { pool }: ClassFile): Code | undefined => {
  const attribute = attributes.get('Code');
  return attribute && new Code(attribute, pool);
};

export const isVariable = ({ flags, attributes }: Declaration): boolean =>
  (flags & STATIC) !== 0 && !attributes.has('ConstantValue');

export class Classes {
  readonly all: StudentClass[];
  /** A method's index among them is its id. */
  readonly methods: Declaration[];
  /** Those whose static state can be made afresh. An enum's constants must stay the objects that they are. */
  readonly stateful: StudentClass[];

  /** `products` are what child/SourceCompiler.java gives. */
  constructor(products: Record<string, string>) {
    this.all = Object.keys(products)
      .sort()
      .map((key) => ({
        file: new ClassFile(Buffer.from(products[key], 'base64')),
        fileIndex: Number.parseInt(key, 10),
      }));
    this.methods = this.all.flatMap(({ file }) => file.methods);
    this.stateful = this.all.filter(
      ({ file }) =>
        !(file.flags & (ENUM | INTERFACE | SYNTHETIC)) &&
        (file.fields.some(isVariable) || file.methods.some(({ name }) => name === '<clinit>')),
    );
  }

  named(name: string): StudentClass | undefined {
    return this.all.find(({ file }) => file.name === name);
  }

  /** The student's own field or method that is meant, or else the reference as one to the library. */
  resolve(reference: Reference): Declaration | Reference {
    const { file } = this.named(reference.owner) ?? {};
    if (!file) return reference;
    const isMeant = ({ name, descriptor }: Declaration): boolean =>
      name === reference.name && descriptor === reference.descriptor;
    return [...file.fields, ...file.methods].find(isMeant) ?? this.resolve({ ...reference, owner: file.superclass });
  }

  /** The public instance methods that a class takes as they are from the abstract classes above it. */
  inheritedBy(file: ClassFile): Declaration[] {
    const parent = this.named(file.superclass)?.file;
    if (!parent || !(parent.flags & ABSTRACT)) return [];
    // The compiler repeats a method in a public class whose parent is not public.
    const written = file.methods.filter(({ flags }) => !(flags & SYNTHETIC));
    return [...parent.methods, ...this.inheritedBy(parent)].filter(
      ({ flags, name, descriptor }) =>
        (flags & (PUBLIC | STATIC | SYNTHETIC)) === PUBLIC &&
        name !== '<init>' &&
        !written.some((one) => one.name === name && one.descriptor === descriptor),
    );
  }

  /** Of its first instruction. */
  siteOf(method: Declaration): number {
    const { file, fileIndex } = this.named(method.owner) as StudentClass;
    return siteAt(fileIndex, codeOf(method, file)?.instructions[0].line ?? 0);
  }
}
