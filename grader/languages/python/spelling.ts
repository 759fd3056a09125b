import type { Argument, Exercise, Size } from '../../model/exercise/types.ts';
import { shellWord } from '../../text/shell-word.ts';
import type { CallForm, Key, Slot, Terms } from '../call-form.ts';
import { quotedRuns, spellBefore, spellSize } from '../call-form.ts';
import type { Callable, Spelling } from '../language.ts';

/** The key that child/encode.py gives to a dict whose keys are pairs of indices. */
const PAIRS = '()';

const TYPES: Record<Exercise['returns'], string> = {
  number: 'int',
  boolean: 'bool',
  string: 'str',
  'string[]': 'list[str]',
  'number[]': 'list[int]',
  'number[][]': 'list[list[int]]',
};

const KEYWORD = /^(and|as|assert|async|await|def|del|elif|except|from|global|is|lambda|nonlocal|not|or|pass|raise)$/;

const snakeCase = (name: string): string =>
  name.replace(/(?<=[a-z\d])[A-Z]+/g, (letters) => `_${letters.toLowerCase()}`).replace(KEYWORD, '$&_');

const spellSizeIn = (terms: Terms, size: Size): string =>
  spellSize(size, terms, (name, isWidth) => `len(${name}${isWidth ? '[0]' : ''})`);

function spellTable([first, ...rest]: string[], fill: number | null | undefined): string {
  if (first === undefined) return '[]';
  if (rest.length > 0) return `[${spellTable(rest, fill)} for _ in range(${first})]`;
  return `[${fill ?? 'None'}] * ${first.includes(' ') ? `(${first})` : first}`;
}

function spellValue(value: Argument): string {
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (typeof value !== 'string') return Array.isArray(value) ? `[${value.map(spellValue).join(', ')}]` : String(value);
  return quotedRuns(value, (quoted, count) => `${quoted} * ${count}`).join(' + ');
}

function spellSlot(slot: Slot, terms: Terms, type = ''): string {
  switch (slot.kind) {
    case 'input': {
      const value = 'input' in terms ? spellValue(terms.input[slot.of]) : terms.names[slot.of];
      const isList = slot.as || ('input' in terms && Array.isArray(terms.input[slot.of]));
      return type && isList ? `${type}(${value})` : slot.as === 'characters' ? `list(${value})` : value;
    }
    case 'size':
      return spellSizeIn(terms, slot);
    case 'constant':
      return Number.isFinite(slot.value) ? String(slot.value) : 'float("-inf")';
    case 'table':
      return spellTable(
        slot.sizes.map((size) => spellSizeIn(terms, size)),
        slot.fill,
      );
    default:
      return '{}';
  }
}

function spellPath([key, ...rest]: Key[], terms: Terms): string {
  const index = (one: Key): string => (typeof one === 'object' ? spellSizeIn(terms, one) : String(one));
  if (key === undefined) return '';
  if (key === PAIRS) return rest.length > 0 ? `[${rest.map(index).join(', ')}]` : '';
  return (typeof key === 'string' && !key.startsWith('"') ? `.${key}` : `[${index(key)}]`) + spellPath(rest, terms);
}

function spellCall(callee: Callable, form: CallForm, terms: Terms): string {
  const { name, instance, parameterTypes = [], leadingArguments = [] } = callee;
  const args = form.args.map((slot, i) => spellSlot(slot, terms, parameterTypes[i - form.constructorArity]));
  const forConstructor = args.splice(0, form.constructorArity).join(', ');
  const list = `(${[...leadingArguments, ...args].join(', ')})`;
  const dot = name.lastIndexOf('.');
  const path = spellPath(form.path, terms);
  if (!instance || dot < 0) return name + list + path;
  const [made, call] = [`${name.slice(0, dot)}(${forConstructor})`, name.slice(dot) + list];
  const steps = [...spellBefore(form), `it${call}${form.givesInstance ? ' or it' : ''}`];
  if (steps.length > 1) return `(lambda it: [${steps.join(', ')}][-1])(${made})${path}`;
  return (form.givesInstance ? `(lambda it: ${steps[0]})(${made})` : made + call) + path;
}

function signature({ functionName, parameters, returns }: Exercise): string {
  const list = parameters.map(({ name, type }) => `${snakeCase(name)}: ${TYPES[type]}`);
  return `def ${snakeCase(functionName)}(${list.join(', ')}) -> ${TYPES[returns]}`;
}

export const SPELLING: Spelling = {
  call: spellCall,
  run: (file) => `${/\.ipynb$/i.test(file) ? 'ipython' : 'python3'} ${shellWord(file)}`,
  name: snakeCase,
  signature,
  oneLiner({ functionName, parameters }) {
    const list = parameters.map(({ name }) => snakeCase(name)).join(', ');
    return `def ${snakeCase(functionName)}(${list}): return your_function(${list})`;
  },
  terminator: '',
  words: { undefined: 'None', true: 'True', false: 'False', Infinity: 'inf', '-Infinity': '-inf', NaN: 'nan' },
  hints: {
    'small-infinity': 'Python has a real one: `float("inf")`.',
    'repeated-row': '`[[0] * n] * m` repeats one list m times: write `[[0] * n for _ in range(m)]`.',
    'int-overflow': "Python's own `int` has no limit, and numpy's `int64` holds the value.",
    'default-memo': 'Let it default to `None`, and make the memo inside.',
    'no-memo':
      '`@functools.cache` does that for a function of numbers and strings. A bare `@lru_cache` keeps only 128 answers.',
  },
};
