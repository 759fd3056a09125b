// What each call of the library costs, and which are not made at all. docs/languages.md lists the prices.
// A pattern is tried on `Owner.name(parameters)`, with no packages: `String.indexOf(String;I)`.

import { type Reference, typesIn } from './bytecode/class-file.ts';
import { type FileCall, fileCallOf, isAboutFiles, isHarmless } from './file-calls.ts';

/** An argument by its index, the receiver, or the result, which must come first. */
export type Operand = number | 'this' | 'result';

export type Treatment =
  | { kind: 'free' | 'unknown' }
  /** `what` is what the code has no access to. */
  | { kind: 'refused'; what: string }
  | FileCall
  /** It is free, but child/Reading.java is told how much it asks for. */
  | { kind: 'reading'; portion: number }
  /** A method of child/Costs.java. */
  | { kind: 'priced'; price: string; operands: Operand[] }
  /** A method of child/StandIns.java, which takes the receiver first. */
  | { kind: 'replaced'; standIn: string };

const REFUSED: [RegExp, what: string][] = [
  [/^java\/util\/(Timer|concurrent\/(Executors|\w*Pool|Completable))/, 'thread pools or timers'],
  [/^java\/(net|rmi|sql)\//, 'the network'],
  [/^java\/lang\/(Process|Runtime\.(exec|load)|System\.load)/, 'other programs'],
  [/^(java\/awt|javax\/swing)\//, 'windows'],
  [
    /^java\/lang\/(invoke\/|ClassLoader|Module|reflect\/(?!Array\.)|Class\.(forName|getDeclared|get(Method|Field|Constructor|ClassLoader|Resource)))/,
    'reflection',
  ],
  [
    /^(grade\/|sun\/|com\/sun\/|jdk\/|javax\/|java\/(security|lang\/(foreign|management))\/|java\/io\/ObjectInput|java\/lang\/(Runtime\.addShutdown|System\.(console|inheritedChannel|setSecurity))|java\/util\/(ServiceLoader|logging|prefs|zip|jar))/,
    'that part of the library',
  ],
];

const [WORD, LINE, ALL] = [0, 1, 2];
const READING: [RegExp, portion: number][] = [
  [/^(Scanner\.(next|hasNext)Line|\w+(Reader|InputStream)\.(readLine|lines)|IO\.readln)\(/, LINE],
  [/^(Scanner\.(next|hasNext)\w*\(|StreamTokenizer\.nextToken\(|\w*(Reader|InputStream)\.read\(\))/, WORD],
  [/^\w*(Reader|InputStream)\.(read\w*|available|transferTo)\(/, ALL],
];

const REPLACED: [RegExp, string][] = [
  [/^(System|Runtime)\.(exit|halt)\(/, 'exit'],
  [/^Thread\.start\(/, 'start'],
  [/^Thread\.sleep\(J\)/, 'sleep'],
  [/^Math\.random\(/, 'random'],
  [/^Collections\.shuffle\(List;\)/, 'shuffle'],
  [/^System\.getProperty\(/, 'getProperty'],
  [/^System\.getProperties\(/, 'getProperties'],
  [/^System\.setProperty\(/, 'setProperty'],
  [/^System\.clearProperty\(/, 'clearProperty'],
  [/^Boolean\.getBoolean\(/, 'getBoolean'],
];

const FREE_OWNERS =
  /^(\w*Math|Integer|Long|Short|Byte|Double|Float|Character|Boolean|Number|Enum|Record|Class|System|Runtime|Thread|Throwable|\w*(Exception|Error|Iterator|Entry|Function|Operator|Consumer|Predicate|Supplier|Stream|Reader|Writer|Tokenizer|Random|Statistics|Format)|Enumeration|Optional\w*|Runnable|Comparator|Collectors|Scanner|Atomic\w+|Instant|Duration|TimeUnit)\./;
const FREE_NAMES =
  /\.(length|size|isEmpty|empty|charAt|codePointAt|setCharAt|setLength|getClass|requireNonNull|(descending|list)?[iI]terator|keySet|values|entrySet|subList|(head|tail|sub)(Map|Set)|asList|nCopies|empty\w+|singleton\w*|unmodifiable\w+|reverse(Order|d)|swap|(parallelS|s)tream|chars|codePoints|(peek|get|add|remove|offer)(First|Last)|peek|(first|last)Element|push|pop|clear|ensureCapacity|compile|\w+Value|testBit|signum|bitLength)\(|^BitSet\.(get|set|flip)\(IZ?\)|\.<init>\((Comparator;)?\)|^Object\.toString|\.(append|valueOf)\([A-Z]\)/;

const PRICED: [RegExp, string, ...Operand[]][] = [
  [/\.<init>\(I/, 'allocate', 0],
  [/^String\.<init>\(\[CII/, 'copy', 0, 2],
  [/\.(<init>|append|addAll|putAll)\((\[|\w+;)/, 'copy', 0],
  [/^System\.arraycopy/, 'copy', 0, 4],
  [/^Arrays\.(parallelS|s)ort\(\[+(\w|\w+;)II/, 'sort', 1, 2],
  [/^(Arrays|Collections)\.(parallelS|s)ort/, 'sort', 0],
  [/\.sort\(/, 'sort', 'this'],
  [/^Arrays\.binarySearch\(\[+(\w|\w+;)II/, 'halve', 1, 2],
  [/\.binarySearch\(/, 'halve', 0],
  [/^Arrays\.fill\(\[+(\w|\w+;)II/, 'scan', 0, 1, 2],
  [/^(Arrays|Objects)\.(deepE|e)quals\((\[+\w|\[*Object;){2}\)/, 'compare', 0, 1],
  [
    /^(Arrays\.(copyOf\w*|\w*[tT]oString)|String\.(valueOf|copyValueOf|format|join)|\w+\.(of|copyOf))\(/,
    'copy',
    'result',
  ],
  [/^(Arrays|Collections|Objects)\.\w+\((\[|\w+;)/, 'scan', 0],
  [/^BigInteger\.valueOf/, 'scan', 'result'],
  [/^(BigInteger|BitSet)\./, 'scan', 'this'],
  [
    /\.(substring|subSequence|concat|to(CharArray|Array|String|LowerCase|UpperCase)|getBytes|clone|repeat|trim|strip\w*|split|formatted|intern)\(|^String\.replace/,
    'copy',
    'result',
    'this',
  ],
  [/\.(equals\w*|contentEquals|compareTo\w*|startsWith)\(\w+;\)/, 'compare', 'this', 0],
  [/\.(startsWith|endsWith)\(/, 'scan', 0],
  [/\.indexOf\((I|\w+;)I\)/, 'found', 'result', 'this', 1],
  [/\.indexOf\(/, 'found', 'result', 'this'],
  [/\.(contains|remove)\(\w+;\)/, 'search', 'this', 0],
  [/\.(add\(I\w|remove\(I|insert\w*\(I|delete\w*\(I|replace\(II)/, 'move', 'this', 0],
  [
    /\.(get|set|elementAt|put\w*|add|addElement|offer|containsKey|getOrDefault|merge|compute\w*|replace|(ceiling|floor|higher|lower)\w*)\((I|Object;)/,
    'reach',
    'this',
    0,
  ],
  [/\.(poll\w*|remove|element|first\w*|last(Key|Entry)?)\(\)/, 'reach', 'this'],
  [/\.(lastIndexOf|reverse|containsValue|forEach|removeIf|replaceAll|hashCode|isBlank)\(/, 'scan', 'this'],
];

/** `owner` is the nearest class of the library that the receiver's extends. */
export function treatmentOf(callee: Reference, isStatic: boolean): Treatment {
  const { owner, name, descriptor } = callee;
  const what = REFUSED.find(([pattern]) => pattern.test(`${owner}.${name}`))?.[1];
  if (what) return { kind: 'refused', what };
  const parameters = typesIn(descriptor).parameters.map((type) => type.replace(/L.*[/$]/, ''));
  const call = `${owner.replace(/.*[/$]/, '')}.${name}(${parameters.join('')})`;
  if (isAboutFiles(callee) && !isHarmless(call)) return fileCallOf(call) ?? { kind: 'refused', what: 'real files' };
  const portion = READING.find(([pattern]) => pattern.test(call))?.[1];
  if (portion !== undefined) return { kind: 'reading', portion };
  if (isAboutFiles(callee)) return { kind: 'free' };
  const standIn = REPLACED.find(([pattern]) => pattern.test(call))?.[1];
  if (standIn) return { kind: 'replaced', standIn };
  if (FREE_NAMES.test(call) || (FREE_OWNERS.test(call) && name !== 'arraycopy')) return { kind: 'free' };
  const [, price, ...operands] =
    PRICED.find(
      ([pattern, , ...wanted]) => pattern.test(call) && !((isStatic || name === '<init>') && wanted.includes('this')),
    ) ?? [];
  return price ? { kind: 'priced', price, operands } : { kind: 'unknown' };
}
