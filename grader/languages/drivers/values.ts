// What an expression is known to hold, with variables followed back to where they get their values.

import type { ValueType } from '../../model/exercise/types.ts';
import { means, type Node, operandsOf } from './tree.ts';
import { type Literal, sourceOf, tableOf, type Value } from './value.ts';
import { type File, lookUp, type Variable, type Write } from './variables.ts';
import { afterWrite, isPadding, MAX_WRITES, writesBefore } from './writes.ts';

const MAX_CHAIN = 100;
/** The parser of C++ misreads these, so they are matched as text. */
const SIZEOF = /^sizeof\(?(\w+)\)?(\/sizeof\(?(?:\*\1|\1\[0\]|int|char|long|longlong)\)?)?([+-]\d)?$/;

function numberIn(code: string): number {
  const [, sign, digits] = /^\(?(-?)([\w.']+)\)?$/.exec(code.replace(/\/[/*].*/s, '').trim()) ?? [];
  return Number(digits?.replace(/[_']|[uln]{1,3}$/gi, '')) * (sign ? -1 : 1);
}

function added(value: Value, plus: number): Value {
  if (value.kind === 'size') return { ...value, plus: value.plus + plus };
  return value.kind === 'number' ? { ...value, value: value.value + plus } : { kind: 'unknown' };
}

export class Values {
  readonly #known = new Map<Node | Write, Value>();
  readonly #unsure = new Map<Write | Variable, Value>();
  #depth = 0;

  constructor(readonly file: File) {}

  of(node: Node | undefined): Value {
    return node ? this.#once(node, () => this.#evaluate(node)) : { kind: 'unknown' };
  }

  #once(key: Node | Write, work: () => Value): Value {
    if (this.#known.has(key) || this.#depth > MAX_CHAIN) return this.#known.get(key) ?? { kind: 'unknown' };
    this.#known.set(key, { kind: 'unknown' });
    this.#depth++;
    const value = work();
    this.#depth--;
    this.#known.set(key, value);
    return value;
  }

  #evaluate(node: Node): Value {
    const { grammar, text } = this.file;
    const code = node.to - node.from < 80 ? text.slice(node.from, node.to).replace(/\s/g, '') : '';
    const variable = this.file.variables.get(node);
    if (variable?.writes.some(({ kind }) => kind === 'set')) return this.#held(node, variable);
    if (grammar.constants.infinity.test(code)) return { kind: 'number', value: Infinity };
    if (grammar.constants.minusInfinity.test(code)) return { kind: 'number', value: -Infinity };
    if (grammar.constants.nothing.test(code)) return { kind: 'nothing' };
    if (SIZEOF.test(code)) return this.#sizeof(node, code);
    if (variable) return this.#held(node, variable);
    switch (node.role) {
      case 'number':
        return Number.isNaN(numberIn(code)) ? { kind: 'unknown' } : { kind: 'number', value: numberIn(code), node };
      case 'string': {
        const [, , inner] = /^u?("""|'''|["'`])(.*)\1$/s.exec(text.slice(node.from, node.to)) ?? [];
        if (inner === undefined) return { kind: 'unknown' };
        // A space before the letters is there to count them from 1.
        if (/^ \S/.test(inner)) return { kind: 'unknown', isPadded: true };
        return { kind: 'literal', type: 'string', length: inner.replace(/\\./g, '.').length, node };
      }
      case 'list':
        return node.parts.length === 1 && node.parts[0].role === 'spread'
          ? this.of(node.parts[0].parts[0])
          : this.#list(node, node.parts);
      case 'object':
        return { kind: node.parts.length === 0 ? 'map' : 'unknown' };
      case 'array':
        return grammar.hasRawArrays ? { kind: 'table' } : { kind: 'table', fill: null };
      case 'comprehension':
        return tableOf(this.of(node.parts[0]));
      case 'assignment':
        return node.name === '=' ? this.of(node.parts[1]) : { kind: 'unknown' };
      case 'unary': {
        const value = this.of(node.parts[0]);
        return node.name === '-' && value.kind === 'number'
          ? { kind: 'number', value: 0 - value.value }
          : { kind: 'unknown' };
      }
      case 'binary':
        return this.#binary(node);
      case 'member':
        return means(grammar, 'length', node)
          ? { kind: 'size', of: this.of(node.parts[0]), plus: 0 }
          : { kind: 'unknown' };
      case 'call':
        return this.file.functions.has(node.name) && !node.receiver ? { kind: 'unknown' } : this.#call(node);
      default:
        return { kind: 'unknown' };
    }
  }

  #list(node: Node, items: Node[]): Value {
    const values = items.map((item) => this.of(item));
    const literal = (type: Literal['type']): Value => ({ kind: 'literal', type, length: items.length, node });
    const areAll = (type: ValueType): boolean => values.every((one) => one.kind === 'literal' && one.type === type);
    if (items.length === 0) return { kind: 'empty' };
    if (values.every(({ kind }) => kind === 'number')) return literal('number[]');
    if (areAll('string')) return literal(values.every((one) => sourceOf(one)?.length === 1) ? 'string' : 'string[]');
    const isTuple = ({ from }: Node): boolean => this.file.text[from] === '(';
    if (areAll('number[]') && !items.some(isTuple)) return literal('number[][]');
    const isObject = ({ role, name }: Node): boolean =>
      /^(list|object)$/.test(role) || (role === 'call' && /^[A-Z]/.test(name));
    return items.every(isObject) ? literal('objects') : { kind: 'unknown' };
  }

  #binary({ name, parts }: Node): Value {
    const [left, right] = [this.of(parts[0]), this.of(parts[1])];
    const repeated = parts.find(({ role, parts: items }) => role === 'list' && items.length === 1);
    if (name === '*' && repeated) return tableOf(this.of(repeated.parts[0]));
    const isPad = (value: Value): boolean => value.kind === 'literal' && value.length === 1;
    if (name === '+' && (isPad(left) || isPad(right)))
      return { kind: 'unknown', source: sourceOf(isPad(left) ? right : left), isPadded: true };
    if (right.kind === 'number' && /^[+-]$/.test(name)) return added(left, name === '+' ? right.value : -right.value);
    return left.kind === 'number' && name === '+' ? added(right, left.value) : { kind: 'unknown' };
  }

  #call(node: Node): Value {
    const { grammar } = this.file;
    const operands = operandsOf(grammar, node);
    const [first, last] = [this.of(operands[0]), operands[operands.length - 1]];
    if (means(grammar, 'length', node) && operands.length === 1) return { kind: 'size', of: first, plus: 0 };
    if (means(grammar, 'map', node)) return { kind: 'map' };
    if (means(grammar, 'list', node) && (operands.length > 1 || first.kind === 'number'))
      return this.#list(node, operands);
    const isSize = first.kind === 'size' || first.kind === 'number' || operands[0]?.role === 'binary';
    const isBlank = Object.hasOwn(grammar.blanks, node.name) && operands.length > 0 && operands.length < 3;
    if (means(grammar, 'repeat', node) && operands.length > 1) {
      const cell = last.role === 'function' ? last.parts[1] : last;
      const table = tableOf(this.of(cell?.role === 'block' && cell.parts.length === 1 ? cell.parts[0].parts[0] : cell));
      return table.kind === 'table' ? table : { kind: 'unknown', source: sourceOf(first) };
    }
    if (isBlank && (isSize || !means(grammar, 'conversion', node)))
      return { kind: 'table', fill: grammar.blanks[node.name] };
    if (node.name === 'split')
      return operands.length === 2 && sourceOf(this.of(last))?.length === 0 ? first : { kind: 'unknown' };
    if (means(grammar, 'conversion', node) && operands.length === 1) return first;
    const source = node.receiver && operands.length === 1 ? sourceOf(first) : undefined;
    return { kind: 'unknown', source, isPadded: means(grammar, 'pad', node) };
  }

  /** Only an array that has just its own elements gives their number. A string's has a terminator too. */
  #sizeof(node: Node, code: string): Value {
    const [, name, divisor, plus = 0] = SIZEOF.exec(code) ?? [];
    const variable = lookUp(this.file, node, name);
    const declaration = variable?.writes[0]?.by;
    const of: Value = variable ? this.#held(node, variable) : { kind: 'unknown' };
    if (!declaration?.sizes || of.kind !== 'literal' || (!divisor && of.type !== 'string')) return { kind: 'unknown' };
    const extra = Number(of.node.role === 'string');
    const size = declaration.sizes.map((one) => this.of(one));
    const isFull = size.every((one) => one.kind === 'number' && one.value === of.length + extra);
    return isFull ? { kind: 'size', of, plus: extra + Number(plus) } : { kind: 'unknown' };
  }

  #held(mention: Node, variable: Variable): Value {
    const { writes, isSure } = writesBefore(mention, variable);
    const of = (node: Node | undefined): Value => this.of(node);
    if (isSure) {
      const after = (value: Value, write: Write): Value =>
        write.kind === 'pass' && value.kind !== 'table' && value.kind !== 'empty'
          ? value
          : this.#once(write, () => afterWrite(this.file.grammar, value, write, of));
      return writes.reduce(after, { kind: 'unknown' });
    }
    // Two mentions with no write between them hold the same value, whatever it is.
    const last = writes.findLast(({ kind }) => kind !== 'pass');
    const value = this.#unsure.get(last ?? variable) ?? {
      kind: 'unknown',
      isPadded: last && isPadding(this.file.grammar, last, of),
    };
    if (variable.writes.length <= MAX_WRITES) this.#unsure.set(last ?? variable, value);
    return value;
  }
}
