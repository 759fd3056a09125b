// The calls of the library that may have to do with files. One that is not listed here is refused.
// A pattern is tried on `Owner.name(parameters)`, as in library-calls.ts.

import type { Reference } from './bytecode/class-file.ts';

/** A method of child/FileCalls.java, which takes the first `operands`. Character sets and options are dropped. */
export interface FileCall {
  kind: 'file';
  standIn: string;
  operands: number;
  /** For a constructor that has a twin for streams: the type that the stand-in gives to that twin. */
  stream?: string;
}

const ABOUT_FILES =
  /^java\/(nio\/(file|channels)\/|io\/(File|RandomAccess))(?!\w*Exception\.)|\(.*Ljava\/(io\/File|nio\/file\/Path);.*\)|^java\/(io\/Print\w+|util\/Formatter)\.<init>\(Ljava\/lang\/String;/;

/** These work on a name alone, or on a stream that a stand-in has made. */
const HARMLESS =
  /^(File|Path)\.(<init>|of|get(Name\w*|FileName|Path|Parent\w*)|to(String|Path|File)|isAbsolute|resolve\w*|normalize|(starts|ends)With|equals|hashCode|compareTo)\(|^Paths\.get\(|^FileSystems?\.get(Default|Path|Separator)\(|^File(Reader|Writer|\w+putStream)\.(read\w*|write|append|flush|close|skip|available|transferTo)\(/;

const REPLACED: [RegExp, standIn: string, rest?: Partial<FileCall>][] = [
  [/^(File(Reader|Writer|\w+putStream))\.<init>\(/, 'new$1'],
  [/^Scanner\.<init>\(/, 'newInputStream', { stream: 'Ljava/io/InputStream;' }],
  [/^(Print\w+|Formatter)\.<init>\(/, 'newOutputStream', { stream: 'Ljava/io/OutputStream;' }],
  [/^Files\.(new(Buffered\w+|\w+putStream)|read(All\w+|String)|lines)\(/, '$1'],
  [/^Files\.(write|writeString)\(/, '$1', { operands: 2 }],
  [/^Files?\.(exists|is(File|RegularFile|Readable|Writable)|can(Read|Write)|createNewFile|deleteIfExists)\(/, 'yes'],
  [/^File\.(mkdirs?|delete)\(/, 'yes'],
  [/^Files?\.(isDirectory|notExists)\(/, 'no'],
  [/^Files\.create(File|Director\w+)\(/, 'create'],
  [/^Files?\.(length|size)\(/, 'length'],
  [/^File\.get(Absolute|Canonical)Path\(/, 'absoluteName'],
  [/^File\.get(Absolute|Canonical)File\(/, 'absoluteFile'],
  [/^Path\.to(Absolute|Real)Path\(/, 'absolutePath'],
];

export const isAboutFiles = ({ owner, name, descriptor }: Reference): boolean =>
  ABOUT_FILES.test(`${owner}.${name}${descriptor}`);

export const isHarmless = (call: string): boolean => HARMLESS.test(call);

export function fileCallOf(call: string): FileCall | undefined {
  for (const [pattern, standIn, rest] of REPLACED) {
    const [head] = pattern.exec(call) ?? [];
    if (head) return { kind: 'file', standIn: head.replace(pattern, standIn), operands: 1, ...rest };
  }
  return undefined;
}
