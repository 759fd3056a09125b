import { signatureOf, typedSignatureOf } from '../../model/exercise/statement.ts';
import type { Argument, Size } from '../../model/exercise/types.ts';
import { shellWord } from '../../text/shell-word.ts';
import type { CallForm, Key, Slot, Terms } from '../call-form.ts';
import { forwardingBody, quotedRuns, spellBefore, spellSize } from '../call-form.ts';
import type { Callable, Spelling } from '../language.ts';
import { isTypeScript } from './file-names.ts';

const spellSizeIn = (terms: Terms, size: Size): string =>
  spellSize(size, terms, (name, isWidth) => `${name}${isWidth ? '[0]' : ''}.length`);

function spellTable([first, ...rest]: string[], fill: number | null | undefined): string {
  if (first === undefined) return '[]';
  if (rest.length > 0) return `Array.from({ length: ${first} }, () => ${spellTable(rest, fill)})`;
  return `Array(${first})${fill === undefined ? '' : `.fill(${fill})`}`;
}

function spellValue(value: Argument): string {
  if (typeof value !== 'string') return Array.isArray(value) ? `[${value.map(spellValue).join(', ')}]` : String(value);
  return quotedRuns(value, (quoted, count) => `${quoted}.repeat(${count})`).join(' + ');
}

function spellSlot(slot: Slot, terms: Terms): string {
  switch (slot.kind) {
    case 'input': {
      const value = 'input' in terms ? spellValue(terms.input[slot.of]) : terms.names[slot.of];
      return slot.as === 'characters' ? `[...${value}]` : value;
    }
    case 'size':
      return spellSizeIn(terms, slot);
    case 'constant':
      return String(slot.value);
    case 'table':
      return spellTable(
        slot.sizes.map((size) => spellSizeIn(terms, size)),
        slot.fill,
      );
    default:
      return slot.kind === 'map' ? 'new Map()' : '{}';
  }
}

function spellKey(key: Key, terms: Terms): string {
  if (typeof key === 'object') return `[${spellSizeIn(terms, key)}]`;
  return typeof key === 'string' && /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}

function spellCall({ name, instance, isConstructor }: Callable, form: CallForm, terms: Terms): string {
  const args = form.args.map((slot) => spellSlot(slot, terms));
  const forConstructor = args.splice(0, form.constructorArity).join(', ');
  const dot = name.lastIndexOf('.');
  const keys = form.path.map((key) => spellKey(key, terms)).join('');
  if (!instance || dot < 0) return `${isConstructor ? 'new ' : ''}${name}(${args.join(', ')})${keys}`;
  const [made, call] = [`new ${name.slice(0, dot)}(${forConstructor})`, `${name.slice(dot)}(${args.join(', ')})`];
  const steps = [...spellBefore(form), `it${call}`, ...(form.givesInstance ? ['it'] : [])];
  return (steps.length > 1 ? `((it) => (${steps.join(', ')}))(${made})` : made + call) + keys;
}

export const SPELLING: Spelling = {
  call: spellCall,
  run: (file) => `${isTypeScript(file) ? 'npx tsx' : 'node'} ${shellWord(file)}`,
  name: (functionName) => functionName,
  signature: typedSignatureOf,
  oneLiner: (exercise) => `function ${signatureOf(exercise)} ${forwardingBody(exercise)}`,
  terminator: ';',
  words: {},
  hints: {
    'small-infinity': 'JavaScript has a real `Infinity`.',
    'int-overflow': 'An `Int32Array`, `| 0` and `Math.imul` all do that. An ordinary number holds the value.',
    'repeated-row': '`fill` repeats the array that it is given: make a new one for each row.',
  },
};
