import type { Argument, Exercise, Size, ValueType } from '../../model/exercise/types.ts';
import { shellWord } from '../../text/shell-word.ts';
import type { CallForm, Slot, Terms } from '../call-form.ts';
import { forwardingBody, quotedRuns, spellBefore, spellSize } from '../call-form.ts';
import type { Callable, Spelling } from '../language.ts';

const PARAMETER_TYPES: Record<ValueType, string> = {
  number: 'int',
  boolean: 'boolean',
  string: 'String',
  'number[]': 'int[]',
  'number[][]': 'int[][]',
  'string[]': 'String[]',
};
const RESULT_TYPES: Record<ValueType, string> = { ...PARAMETER_TYPES, number: 'long' };

const isArray = (type: string): boolean => type.endsWith('[]');
const concrete = (type: string): string =>
  type
    .replace(/<.*/, '')
    .replace(/^(List|Collection|Iterable)$/, 'ArrayList')
    .replace(/^Set$/, 'HashSet');
const elementOf = (type: string): string => (isArray(type) ? type.slice(0, -2) : type.replace(/^\w+<|>$/g, ''));

function spellText(text: string, type: string): string {
  const parts = quotedRuns(text, (quoted, count) => `${quoted}.repeat(${count})`);
  return asText(parts.length > 1 ? `(${parts.join(' + ')})` : parts[0], type);
}

function asText(code: string, type: string): string {
  if (type === 'char[]') return `${code}.toCharArray()`;
  if (/^StringBu/.test(type)) return `new ${type}(${code})`;
  if (/^(String|CharSequence)$/.test(type)) return code;
  const letters = `${code}.chars().mapToObj(c -> ${type.includes('String') ? '"" + ' : ''}(char) c)`;
  return isArray(type)
    ? `${letters}.toArray(${type.includes('String') ? 'String' : 'Character'}[]::new)`
    : `${letters}.collect(java.util.stream.Collectors.toCollection(${concrete(type)}::new))`;
}

function spellValue(value: Argument, type: string): string {
  if (typeof value === 'string') return spellText(value, type);
  if (typeof value === 'boolean') return String(type === 'int' ? Number(value) : value);
  const suffix = /long/i.test(type) ? 'L' : /Double/.test(type) ? '.0' : '';
  if (!Array.isArray(value)) return value + suffix;
  const items = value.map((item) => spellValue(item, typeof item === 'string' ? 'String' : elementOf(type))).join(', ');
  if (isArray(type)) return `new ${type.replace(/^(Object|Comparable.*)\[/, 'Integer[')} {${items}}`;
  return `new ${concrete(type)}<>(List.of(${items}))`;
}

function spellTable(sizes: string[], fill: number | null | undefined, type: string): string {
  const element = elementOf(type);
  const [first = '0', ...rest] = sizes;
  if (isArray(type) && (fill ?? 0) === 0 && !(fill === 0 && /^[A-Z]/.test(type)))
    return `new ${type.replace(/\[.*/, '')}${[first, ...rest].map((size) => `[${size}]`).join('')}`;
  const cell = rest.length > 0 ? spellTable(rest, fill, element) : String(fill ?? null);
  const kind = { int: 'Int', long: 'Long', double: 'Double' }[element] ?? '';
  const stream = `java.util.stream.${kind}Stream.generate(() -> ${cell}).limit(${first})`;
  if (!isArray(type)) return `${stream}.collect(java.util.stream.Collectors.toCollection(${concrete(type)}::new))`;
  return `${stream}.toArray(${kind ? '' : `${type}::new`})`;
}

function spellCall(callee: Callable, form: CallForm, terms: Terms): string {
  const { instance, isConstructor, parameterTypes = [], resultType = '' } = callee;
  const types = [...(instance?.parameterTypes ?? []).slice(0, form.constructorArity), ...parameterTypes];
  const lengthOf = (name: string, type: string): string =>
    name + (/^(String|Char|char\[)\w*\]?$/.test(type) ? '.length()' : isArray(type) ? '.length' : '.size()');
  const size = (one: Size): string => {
    const type = types[form.args.findIndex((slot) => slot.kind === 'input' && slot.of === one.of)] ?? '';
    const firstRow = isArray(type) ? '[0]' : '.get(0)';
    return spellSize(one, terms, (name, isWidth) =>
      isWidth ? lengthOf(name + firstRow, elementOf(type)) : lengthOf(name, type),
    );
  };
  const spellSlot = (slot: Slot, type = ''): string => {
    if (slot.kind === 'input') {
      if ('input' in terms) return spellValue(terms.input[slot.of], type);
      return type === 'char[]' ? asText(terms.names[slot.of], type) : terms.names[slot.of];
    }
    if (slot.kind === 'size') return size(slot);
    if (slot.kind === 'table') return spellTable(slot.sizes.map(size), slot.fill, type);
    if (slot.kind !== 'constant') return `new ${concrete(type).replace(/^Map$/, 'HashMap')}<>()`;
    return Number.isFinite(slot.value) ? String(slot.value) : `${type === 'long' ? 'Long' : 'Integer'}.MIN_VALUE`;
  };
  const args = form.args.map((slot, i) => spellSlot(slot, types[i]));
  const forConstructor = args.splice(0, form.constructorArity).join(', ');
  const path = form.path.map((key) => {
    const index = typeof key === 'object' ? size(key) : key;
    return typeof key === 'string' ? `.${key}` : /List|Vector/.test(resultType) ? `.get(${index})` : `[${index}]`;
  });
  const name = callee.name.replace(/\(.*/, '');
  const dot = name.lastIndexOf('.');
  if (!instance) return `${isConstructor ? 'new ' : ''}${name}(${args.join(', ')})${path.join('')}`;
  const [made, call] = [`new ${name.slice(0, dot)}(${forConstructor})`, `${name.slice(dot)}(${args.join(', ')})`];
  const steps = [...spellBefore(form), `it${call}`, ...(form.givesInstance ? ['it'] : [])];
  return (steps.length > 1 ? `var it = ${made}; ${steps.join('; ')}` : made + call) + path.join('');
}

function signature({ functionName, parameters, returns }: Exercise): string {
  const list = parameters.map(({ name, type }) => `${PARAMETER_TYPES[type]} ${name}`);
  return `static ${RESULT_TYPES[returns]} ${functionName}(${list.join(', ')})`;
}

export const SPELLING: Spelling = {
  call: spellCall,
  run: (file) => `java ${shellWord(file)}`,
  name: (functionName) => functionName,
  signature,
  oneLiner: (exercise) => `${signature(exercise)} ${forwardingBody(exercise)}`,
  terminator: ';',
  words: { undefined: 'nothing' },
  hints: {
    'small-infinity':
      'Start from the end of its type: `Integer.MAX_VALUE` for an `int` and `Long.MAX_VALUE` for a `long`, or `MIN_VALUE` for a maximum.',
    'repeated-row': '`Arrays.fill` repeats the array that it is given: make a new one for each row.',
    'int-overflow':
      'Keep and return such values as `long`, start a minimum from `Long.MAX_VALUE`, and cast before you multiply: `(long) a * b * c`.',
  },
};
