import { isNested, isScalarType } from '../../model/exercise/inputs.ts';
import type { Argument, Exercise, Size } from '../../model/exercise/types.ts';
import { shellWord } from '../../text/shell-word.ts';
import { type CallForm, forwardingBody, type Slot, spellSize, type Terms } from '../call-form.ts';
import type { Callable, Spelling } from '../language.ts';
import type { Dialect } from './dialect.ts';

const TYPES: Record<Dialect, Record<Exercise['returns'], string>> = {
  c: {
    number: 'long long ',
    string: 'char *',
    'number[]': 'int *',
    'number[][]': 'int **',
    'string[]': 'char **',
    boolean: 'bool ',
  },
  cpp: {
    number: 'long long ',
    boolean: 'bool ',
    string: 'std::string ',
    'string[]': 'std::vector<std::string> ',
    'number[]': 'std::vector<int> ',
    'number[][]': 'std::vector<std::vector<int>> ',
  },
};

const isRaw = (type: string): boolean => /[*[]/.test(type);
const valueType = (type: string): string => type.replace(/\bconst\b|&/g, '').trim();
const baseType = (type: string): string => valueType(type).replace(/ ?[*[(].*/, '');

function literal(value: Argument): string {
  return Array.isArray(value) ? `{${value.map(literal).join(', ')}}` : JSON.stringify(value);
}

/** An array, and what is taken by reference, must be a variable, so each is declared first. */
function declaration(name: string, type: string, value: Argument): string {
  if (!isRaw(type)) return `${valueType(type)} ${name} = ${literal(value)};`;
  const base = baseType(type);
  if (!isNested(value)) return `${base} ${name}[] = ${literal(value)};`;
  const width = /[\])]\[(\w+)\]$/.exec(type)?.[1];
  if (width) return `${base} ${name}[][${/^[A-Z\d_]+$/.test(width) ? width : value[0].length}] = ${literal(value)};`;
  const rows = value.map((row, i) => declaration(`${name}${i}`, `${base}*`, row));
  return `${rows.join(' ')} ${base} *${name}[] = {${rows.map((_, i) => name + i).join(', ')}};`;
}

function blank(name: string, type: string, [rows = '0', columns]: string[], fill: number): string {
  if (!isRaw(type))
    return `${valueType(type)} ${name}(${rows}, ${columns ? `${valueType(type)}::value_type(${columns}, ${fill})` : fill});`;
  const width = columns ? (/\[\w+\]$/.exec(type)?.[0] ?? `[${columns}]`) : '';
  return `${type.replace(/ ?[*[(].*/, '')} ${name}[${rows}]${width}; memset(${name}, ${fill}, sizeof ${name});`;
}

function spellCall(
  { name, instance, parameterTypes = [], parameterNames, resultType = '' }: Callable,
  form: CallForm,
  terms: Terms,
): string {
  const lengthOf = (of: number, variable: string, isWidth: boolean): string => {
    const type = parameterTypes[form.args.findIndex((slot) => slot.kind === 'input' && slot.of === of)] ?? '';
    if (!isRaw(type)) return `${variable}${isWidth ? '[0]' : ''}.size()`;
    return /char ?(\*|\[\w*\])$/.test(type) ? `strlen(${variable})` : isWidth ? 'width' : 'n';
  };
  const size = (one: Size): string => spellSize(one, terms, (variable, isWidth) => lengthOf(one.of, variable, isWidth));
  const declarations: string[] = [];
  const spellSlot = (slot: Slot, i: number): string => {
    const [type = '', variable = `a${i}`] = [parameterTypes[i], parameterNames[i] || undefined];
    if (slot.kind === 'size') return size(slot);
    if (slot.kind === 'constant') return Number.isFinite(slot.value) ? String(slot.value) : 'INT_MIN';
    if (slot.kind === 'result-length') {
      if ('input' in terms) declarations.push(`${baseType(type)} ${variable} = 0;`);
      return isRaw(type) ? `&${variable}` : variable;
    }
    if (!('input' in terms)) return slot.kind === 'input' ? terms.names[slot.of] : variable;
    if (slot.kind === 'input') declarations.push(declaration(variable, type, terms.input[slot.of]));
    else
      declarations.push(
        slot.kind === 'table'
          ? blank(variable, type, slot.sizes.map(size), slot.fill ?? 0)
          : `${valueType(type)} ${variable};`,
      );
    return variable;
  };
  const args = form.args.map(spellSlot).join(', ');
  const path = form.path.map((key, i) =>
    i === 0 && /\bpair\b/.test(resultType)
      ? key === 0
        ? '.first'
        : '.second'
      : `[${typeof key === 'object' ? size(key) : key}]`,
  );
  const callee = name.replace(/\(.*/, '').replace(/::(?=\w+$)/, instance ? '().' : '::');
  return [...declarations, `${callee}(${args})${path.join('')}`].join(' ');
}

function signature(dialect: Dialect, { functionName, parameters, returns }: Exercise): string {
  const list = parameters.map(({ name, type }) => {
    if (isScalarType(type)) return `${type === 'number' ? 'int' : 'bool'} ${name}`;
    if (dialect === 'cpp') return `const ${TYPES.cpp[type]}&${name}`;
    if (type === 'string') return `const char *${name}`;
    const lengths = type === 'number[][]' ? ['rows', 'columns'] : ['length'];
    const first = `${type === 'number[]' ? 'const ' : ''}${TYPES.c[type]}${name}`;
    return [first, ...lengths.map((length) => `int ${name}_${length}`)].join(', ');
  });
  return `${TYPES[dialect][returns]}${functionName}(${list.join(', ')})`;
}

export const spellingOf = (dialect: Dialect): Spelling => ({
  call: spellCall,
  run: (file) => `${dialect === 'c' ? 'cc' : 'c++'} ${shellWord(file)} && ./a.out`,
  name: (functionName) => functionName,
  signature: (exercise) => signature(dialect, exercise),
  oneLiner: (exercise) => `${signature(dialect, exercise)} ${forwardingBody(exercise)}`,
  terminator: ';',
  words: { undefined: 'nothing', null: 'NULL' },
  hints: {
    'small-infinity':
      'Start from the end of its type, which `<limits.h>` gives: `INT_MAX` for an `int` and `LLONG_MAX` for a `long long`, or `INT_MIN` and `LLONG_MIN` for a maximum.',
    'int-overflow':
      'Keep, return and print such values as `long long`, start a minimum from `LLONG_MAX`, and cast before you multiply: `1LL * a * b * c`.',
  },
});
