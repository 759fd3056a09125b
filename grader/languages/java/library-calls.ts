// What each call of the library costs, and which are not made at all. docs/languages.md lists the prices.
// A pattern is tried on `Owner.name(parameters)`, with no packages: `String.indexOf(String;I)`.

import { type Reference, typesIn } from './bytecode/class-file.ts';
import { type FileCall, fileCallOf, isAboutFiles, isHarmless } from './file-calls.ts';

/** An argument by its index, the receiver, or the result, which must come first. */
export type Operand = number | 'this' | 'result';

export type Treatment =
  | { kind: 'free' | 'unknown' }
  /** A pause is left out, and a wait with a time-out gives up at once. */
  | { kind: 'pause' | 'timed' }
  /** A method of child/Pairs.java makes the entry. */
  | { kind: 'pair' }
  /** A sort of objects, whose comparisons are counted. */
  | { kind: 'compared' }
  /** `what` is what the code has no access to. */
  | { kind: 'refused'; what: string }
  | FileCall
  /** It is free, but child/Reading.java is told how much it asks for. */
  | { kind: 'reading'; portion: number }
  /** A static method of the child, with its class. */
  | { kind: 'priced'; price: string; operands: Operand[] }
  /** A method of child/StandIns.java, which takes the receiver first. */
  | { kind: 'replaced'; standIn: string };

/** A pattern, the method of the child that charges for it, and what that is given. */
type Price = [RegExp, string, ...Operand[]];

const REFUSED: [RegExp, what: string][] = [
  [/^java\/util\/(Timer|concurrent\/(Executors|\w*Pool|Completable))/, 'thread pools or timers'],
  [/^java\/(net|rmi|sql)\//, 'the network'],
  [/^java\/lang\/(Process|Runtime\.(exec|load)|System\.load)/, 'other programs'],
  [/^(java\/awt\/(?!Point\.)|javax\/swing\/)/, 'windows'],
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
  [/^Math\.random\(/, 'random'],
  [/^Collections\.shuffle\(List;\)/, 'shuffle'],
  [/^System\.getProperty\(/, 'getProperty'],
  [/^System\.getProperties\(/, 'getProperties'],
  [/^System\.setProperty\(/, 'setProperty'],
  [/^System\.clearProperty\(/, 'clearProperty'],
  [/^Boolean\.getBoolean\(/, 'getBoolean'],
];

const PAIRS = /^(Map\.entry|Simple\w*Entry\.<init>)\(Object;Object;\)/;
const PAUSES =
  /^(Thread\.sleep\(.*|TimeUnit\.(sleep|timedWait)\(.*|LockSupport\.park(Nanos|Until)\(.*|\w+\.wait\(JI?\))$/;
const TIMED = /\.(await|poll\w*|offer\w*|try\w+)\(.*JTimeUnit;\)$/;
const COMPARED = /\.(parallelSort|sort|sorted)\((List;|\[(Object|Comparable);|Comparator;)|^Stream\.sorted/;

/** These come before the calls that are free, which are known by broad patterns. */
const EXCEPTIONS: Price[] = [
  [/^System\.arraycopy/, 'Costs.copy', 0, 4],
  [/\.containsValue\(/, 'Costs.scan', 'this'],
  [/^(Collection|\w*(Set|Map))\.size\(/, 'Containers.count', 'this'],
  [/\.(head|tail|sub)(Map|Set)\(/, 'Containers.reach', 'this'],
  [/\.listIterator\(I/, 'Containers.reach', 'this', 0],
  [/^Collections\.swap\(/, 'Containers.reach', 0, 1, 2],
  [/^(?!\w*Deque|LinkedList)\w+\.(add|remove)First\(/, 'Containers.moveAll', 'this'],
  [/^\w*Iterator\.(remove|add)\(/, 'Containers.moveRest', 'this'],
  [/^(Collection|\w*List)\.clear\(/, 'Containers.moveBehind', 'this'],
  [/^Atomic\w+Array\.<init>\(I/, 'Costs.allocate', 0],
];

const FREE_OWNERS =
  /^(\w*Math|Integer|Long|Short|Byte|Double|Float|Character|Boolean|Number|Enum|Record|Class|System|Runtime|Thread|Throwable|\w*(Exception|Error|Iterator|Entry|Function|Operator|Consumer|Predicate|Supplier|Stream|Reader|Writer|Tokenizer|Random|Statistics|Format)|Enumeration|Optional\w*|Runnable|Comparator|Collectors|Scanner|Atomic\w+|Point|Instant|Duration|TimeUnit)\./;
const FREE_NAMES =
  /\.(length|size|isEmpty|empty|charAt|codePointAt|setCharAt|setLength|getClass|requireNonNull\w*|(is|non)Null|(descending|list)?[iI]terator|keySet|values|entrySet|subList|descending(Map|Set|KeySet)|navigableKeySet|asList|nCopies|empty\w+|singleton\w*|(unmodifiable|synchronized)\w+|reverse(Order|d)|(parallelS|s)tream|chars|codePoints|(peek|get|add|remove|offer)(First|Last)|peek|(first|last)Element|push|pop|clear|ensureCapacity|compile|\w+Value|testBit|signum|bitLength)\(|^BitSet\.(get|set|flip)\(IZ?\)|\.<init>\((Comparator;)?\)|^Object\.toString|\.(append|valueOf)\([A-Z]\)/;

const PRICED: Price[] = [
  [/\.<init>\(I/, 'Costs.allocate', 0],
  [/^String\.<init>\(\[CII|\.append\(\[CII/, 'Costs.copy', 0, 2],
  [/\.append\(CharSequence;II/, 'Costs.copyRange', 0, 1, 2],
  [/^Tree(Set|Map)\.<init>/, 'Containers.buildTree', 0],
  [/^Collections\.addAll/, 'Containers.addEach', 0, 1],
  [/\.(addAll|putAll)\(\w+;\)/, 'Containers.addEach', 'this', 0],
  [/\.(<init>|append)\((\[|\w+;)/, 'Costs.copy', 0],
  [/^Arrays\.(parallelS|s)ort\(\[\wII/, 'Costs.sort', 0, 1, 2],
  [/^Arrays\.(parallelS|s)ort/, 'Costs.sort', 0],
  [/^Arrays\.binarySearch\(\[+(\w|\w+;)II/, 'Costs.halve', 1, 2],
  [/\.binarySearch\(/, 'Costs.halve', 0],
  [/^Arrays\.fill\(\[+(\w|\w+;)II/, 'Costs.scan', 0, 1, 2],
  [/^(Arrays|Objects)\.deep(Equals|HashCode)/, 'Costs.scanDeep', 0],
  [/^(Arrays|Objects)\.equals\((\[+\w|\[*Object;){2}\)/, 'Costs.compare', 0, 1],
  [
    /^(Arrays\.(copyOf\w*|\w*[tT]oString)|String\.(valueOf|copyValueOf|format|join)|\w+\.(of|copyOf))\(/,
    'Costs.copy',
    'result',
  ],
  [/^Collections\.copy\(/, 'Costs.copy', 1],
  [
    /^Arrays\.\w+\(\[|^Collections\.(max|min|reverse|rotate|shuffle|fill|frequency|replaceAll)\(|^Objects\.hash/,
    'Costs.scan',
    0,
  ],
  [/^BigInteger\.valueOf/, 'Costs.scan', 'result'],
  [/^BitSet\.next\w+Bit/, 'Costs.foundBit', 'result', 'this', 0],
  [/^BigInteger\.(add|subtract|multiply|shiftLeft|pow|x?or|setBit|flipBit)\(/, 'Costs.calculate', 'result', 'this'],
  [/^BitSet\.x?or\(/, 'Costs.scan', 0],
  [/^(BigInteger|BitSet)\./, 'Costs.scan', 'this'],
  [/^String\.(to(Lower|Upper)Case|split|replace\w*|intern)\(/, 'Costs.rewrite', 'result', 'this'],
  [
    /\.(substring|subSequence|concat|to(CharArray|Array|String)|getBytes|clone|repeat|trim|strip\w*|formatted)\(/,
    'Costs.copy',
    'result',
    'this',
  ],
  [/\.(equals\w*|contentEquals|compareTo\w*|startsWith)\(\w+;\)/, 'Costs.compare', 'this', 0],
  [/\.(startsWith|endsWith)\(/, 'Costs.scan', 0],
  [/\.indexOf\((I|\w+;)I\)/, 'Costs.found', 'result', 'this', 1],
  [/\.indexOf\(/, 'Costs.found', 'result', 'this'],
  [/\.lastIndexOf\((I|\w+;)I\)/, 'Costs.foundLast', 'result', 'this', 1],
  [/\.lastIndexOf\(/, 'Costs.foundLast', 'result', 'this'],
  [/\.(contains|remove)\(\w+;\)/, 'Containers.search', 'this', 0],
  [/\.(add\(I\w|remove\(I|insert\w*\(I|delete\w*\(I|replace\(II)/, 'Containers.move', 'this', 0],
  [
    /\.(get|set|elementAt|put\w*|add|addElement|offer|containsKey|getOrDefault|merge|compute\w*|replace|(ceiling|floor|higher|lower)\w*)\((I|Object;)/,
    'Containers.reach',
    'this',
    0,
  ],
  [/\.(poll\w*|remove|element|first\w*|last(Key|Entry)?)\(\)/, 'Containers.reach', 'this'],
  [/\.(reverse|forEach|removeIf|replaceAll|hashCode|isBlank)\(/, 'Costs.scan', 'this'],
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
  if (PAIRS.test(call)) return { kind: 'pair' };
  if (PAUSES.test(call)) return { kind: 'pause' };
  if (TIMED.test(call)) return { kind: 'timed' };
  if (COMPARED.test(call)) return { kind: 'compared' };
  const fits = ([pattern, , ...wanted]: Price): boolean =>
    pattern.test(call) && !((isStatic || name === '<init>') && wanted.includes('this'));
  const exception = EXCEPTIONS.find(fits);
  if (!exception && (FREE_NAMES.test(call) || FREE_OWNERS.test(call))) return { kind: 'free' };
  const [, price, ...operands] = exception ?? PRICED.find(fits) ?? [];
  return price ? { kind: 'priced', price, operands } : { kind: 'unknown' };
}
