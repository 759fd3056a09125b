// Reads and writes class files, as chapter 4 of the Java Virtual Machine Specification lays them out.

export const PUBLIC = 0x1;
export const PRIVATE = 0x2;
export const STATIC = 0x8;
export const FINAL = 0x10;
export const BRIDGE = 0x40;
export const INTERFACE = 0x200;
export const ABSTRACT = 0x400;
export const SYNTHETIC = 0x1000;
export const ENUM = 0x4000;

export const TAG = {
  text: 1,
  int: 3,
  long: 5,
  double: 6,
  class: 7,
  string: 8,
  field: 9,
  method: 10,
  interfaceMethod: 11,
  methodHandle: 15,
  dynamicCall: 18,
};
const NAME_AND_TYPE = 12;
/** The bytes that follow each tag but `text`. */
const SIZES: Record<number, number> = { 5: 8, 6: 8, 7: 2, 8: 2, 15: 3, 16: 2, 19: 2, 20: 2 };

export const u2 = (value: number): number[] => [(value >> 8) & 255, value & 255];
export const u4 = (value: number): number[] => [...u2(value >> 16), ...u2(value)];

export class Reader {
  readonly #bytes: Buffer;
  at = 0;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
  }

  take(count: number): Buffer {
    this.at += count;
    return this.#bytes.subarray(this.at - count, this.at);
  }

  u1 = (): number => this.take(1).readUInt8();
  u2 = (): number => this.take(2).readUInt16BE();
  u4 = (): number => this.take(4).readInt32BE();

  /** After its count. */
  list<T>(read: () => T): T[] {
    return Array.from({ length: this.u2() }, read);
  }
}

export interface Reference {
  owner: string;
  name: string;
  descriptor: string;
}

export class Pool {
  readonly entries: { tag: number; bytes: Buffer }[] = [];
  readonly #added = new Map<string, number>();

  constructor(reader: Reader) {
    const count = reader.u2();
    // The first place is empty, and so is the one after each long or double.
    for (this.entries.length = 1; this.entries.length < count; ) {
      const tag = reader.u1();
      this.entries.push({ tag, bytes: reader.take(tag === TAG.text ? reader.u2() : (SIZES[tag] ?? 4)) });
      if (tag === TAG.long || tag === TAG.double) this.entries.length++;
    }
  }

  text = (index: number): string => this.entries[index].bytes.toString();
  /** Of a class or a string. */
  nameAt = (index: number): string => this.text(this.entries[index].bytes.readUInt16BE());

  /** Of a field, a method or a dynamic call, which has no owner. */
  referenceAt(index: number): Reference {
    const { tag, bytes } = this.entries[index];
    if (tag === TAG.methodHandle) return this.referenceAt(bytes.readUInt16BE(1));
    const pair = this.entries[bytes.readUInt16BE(2)].bytes;
    return {
      owner: tag <= TAG.interfaceMethod ? this.nameAt(bytes.readUInt16BE()) : '',
      name: this.text(pair.readUInt16BE()),
      descriptor: this.text(pair.readUInt16BE(2)),
    };
  }

  #add(tag: number, bytes: number[] | Buffer): number {
    const key = `${tag} ${[...bytes]}`;
    const index = this.#added.get(key) ?? this.entries.push({ tag, bytes: Buffer.from(bytes) }) - 1;
    this.#added.set(key, index);
    return index;
  }

  addText = (text: string): number => this.#add(TAG.text, Buffer.from(text));
  addInt = (value: number): number => this.#add(TAG.int, u4(value));
  addString = (text: string): number => this.#add(TAG.string, u2(this.addText(text)));
  addClass = (name: string): number => this.#add(TAG.class, u2(this.addText(name)));

  addReference({ owner, name, descriptor }: Reference, isInterface = false): number {
    const pair = this.#add(NAME_AND_TYPE, [...u2(this.addText(name)), ...u2(this.addText(descriptor))]);
    const tag = descriptor.startsWith('(') ? TAG.method + Number(isInterface) : TAG.field;
    return this.#add(tag, [...u2(this.addClass(owner)), ...u2(pair)]);
  }

  write(): Buffer {
    const entries = this.entries.flatMap(({ tag, bytes }) => [
      Buffer.from([tag, ...(tag === TAG.text ? u2(bytes.length) : [])]),
      bytes,
    ]);
    return Buffer.concat([Buffer.from(u2(this.entries.length)), ...entries]);
  }
}

export type Attributes = Map<string, Buffer>;

export function readAttributes(reader: Reader, pool: Pool): Attributes {
  return new Map(reader.list(() => [pool.text(reader.u2()), reader.take(reader.u4())]));
}

export function writeAttributes(attributes: Attributes, pool: Pool): Buffer {
  const parts = [...attributes].flatMap(([name, bytes]) => [
    Buffer.from([...u2(pool.addText(name)), ...u4(bytes.length)]),
    bytes,
  ]);
  return Buffer.concat([Buffer.from(u2(attributes.size)), ...parts]);
}

/** A field or a method. */
export interface Declaration extends Reference {
  flags: number;
  attributes: Attributes;
}

export class ClassFile {
  readonly pool: Pool;
  readonly flags: number;
  /** With slashes. */
  readonly name: string;
  readonly superclass: string;
  readonly fields: Declaration[];
  readonly methods: Declaration[];
  readonly attributes: Attributes;
  readonly #version: Buffer;
  readonly #head: Buffer;

  constructor(bytes: Buffer) {
    const reader = new Reader(bytes);
    this.#version = reader.take(8);
    const pool = new Pool(reader);
    this.pool = pool;
    const start = reader.at;
    this.flags = reader.u2();
    this.name = pool.nameAt(reader.u2());
    this.superclass = pool.nameAt(reader.u2());
    reader.list(reader.u2);
    this.#head = bytes.subarray(start, reader.at);
    const declaration = (): Declaration => ({
      owner: this.name,
      flags: reader.u2(),
      name: pool.text(reader.u2()),
      descriptor: pool.text(reader.u2()),
      attributes: readAttributes(reader, pool),
    });
    this.fields = reader.list(declaration);
    this.methods = reader.list(declaration);
    this.attributes = readAttributes(reader, pool);
  }

  write(): Buffer {
    const { pool } = this;
    const members = [this.fields, this.methods].flatMap((all) => [
      Buffer.from(u2(all.length)),
      ...all.flatMap(({ flags, name, descriptor, attributes }) => [
        Buffer.from([flags, pool.addText(name), pool.addText(descriptor)].flatMap(u2)),
        writeAttributes(attributes, pool),
      ]),
    ]);
    const attributes = writeAttributes(this.attributes, pool);
    return Buffer.concat([this.#version, pool.write(), this.#head, ...members, attributes]);
  }
}

/** The descriptors of a method's parameters and of its result. */
export function typesIn(descriptor: string): { parameters: string[]; result: string } {
  const types = descriptor.match(/\[*(L[^;]+;|[A-Z])/g) ?? [];
  return { parameters: types.slice(0, -1), result: types[types.length - 1] };
}
