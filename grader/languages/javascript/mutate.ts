// Mechanical changes to a program, one at a time. None knows what the code is for.
import type { Mutant } from '../mutants.ts';
import { parseModule } from './meter/parse.ts';
import { isFunction, lineAt, type Node, walk } from './meter/syntax.ts';

type TextOf = (node: Node) => string;
/** Each text to put in place of a node. */
type Operator = (node: Node, textOf: TextOf) => [Node, string][];

const CAPS = [30, 127, 500, 999];
const FINITE_INFINITIES = ['1e4', '1e6', '1e9', '2147483647'];
const NARROW_ARRAYS = ['Int8Array', 'Uint8Array', 'Int16Array', 'Uint16Array', 'Int32Array', 'Float32Array'];
const NARROWINGS = ['(v << 24) >> 24', 'v & 255', '(v << 16) >> 16', 'v | 0', 'Math.fround(v)'];
const OTHER_COMPARISONS: Record<string, string[]> = {
  '<': ['<=', '>', '!=='],
  '<=': ['<', '==='],
  '>': ['>=', '<', '!=='],
  '>=': ['>', '==='],
  '===': ['!==', '<=', '>='],
  '==': ['!=', '<=', '>='],
  '!==': ['===', '<', '>'],
  '!=': ['==', '<', '>'],
};

const each = (node: Node, texts: string[]): [Node, string][] => texts.map((text) => [node, text]);
const arrayLength = (node: Node, textOf: TextOf): Node | undefined =>
  (node.type === 'NewExpression' || node.type === 'CallExpression') && /^\w*Array$/.test(textOf(node.callee))
    ? node.arguments[0]
    : undefined;
const testOf = (node: Node): Node | undefined =>
  node.type === 'ForStatement' || node.type === 'WhileStatement' ? (node.test ?? undefined) : undefined;

const OPERATORS: Record<string, Operator> = {
  constant(node, textOf) {
    if (node.type === 'Literal' && typeof node.value === 'number')
      return each(node, [`(${node.value + 1})`, `(${node.value - 1})`]);
    const isHuge = /^(Infinity|Number\.(MAX_\w+|POSITIVE_INFINITY))$/.test(textOf(node));
    return isHuge ? each(node, FINITE_INFINITIES) : [];
  },
  comparison(node, textOf) {
    if (node.type !== 'BinaryExpression') return [];
    const others = OTHER_COMPARISONS[node.operator] ?? [];
    return each(
      node,
      others.map((operator) => `(${textOf(node.left)}) ${operator} (${textOf(node.right)})`),
    );
  },
  bound(node, textOf) {
    const test = testOf(node);
    const start =
      node.type === 'ForStatement' && node.init?.type === 'VariableDeclaration' && node.init.declarations[0].init;
    const ends: Node[] = [...(test?.type === 'BinaryExpression' ? [test.right] : []), ...(start ? [start] : [])];
    return ends.flatMap((end) => each(end, [`(${textOf(end)}) + 1`, `(${textOf(end)}) - 1`]));
  },
  'cap on a loop'(node, textOf) {
    if (node.type === 'ForOfStatement')
      return each(
        node.right,
        CAPS.map((cap) => `[...${textOf(node.right)}].slice(0, ${cap})`),
      );
    const test = testOf(node);
    if (!test) return [];
    const [before, after] = [textOf(node).slice(0, test.start - node.start), textOf(node).slice(test.end - node.start)];
    return each(
      node,
      CAPS.map((cap) => `{ let turns$ = 0; ${before}turns$++ < ${cap} && (${textOf(test)})${after} }`),
    );
  },
  'cap on an array'(node, textOf) {
    const length = node.type === 'Property' && textOf(node.key) === 'length' ? node.value : arrayLength(node, textOf);
    if (!length || (node.type === 'Property' && node.shorthand)) return [];
    return each(
      length,
      CAPS.map((cap) => `Math.min(${textOf(length)}, ${cap})`),
    );
  },
  'narrower type'(node, textOf) {
    const length = arrayLength(node, textOf);
    if (length)
      return each(
        node,
        NARROW_ARRAYS.map((name) => `new ${name}(${textOf(length)})`),
      );
    if (node.type !== 'AssignmentExpression' || node.operator !== '=') return [];
    return each(
      node.right,
      NARROWINGS.map((narrowed) => `((v) => (typeof v === 'number' ? ${narrowed} : v))(${textOf(node.right)})`),
    );
  },
};

export const MUTANT_KINDS: string[] = Object.keys(OPERATORS);

/** The program as a plain script, and every mutant of its functions. */
export async function mutate(path: string, source: string): Promise<{ code: string; mutants: Mutant[] }> {
  const { code, ast } = await parseModule(path, source);
  const textOf: TextOf = ({ start, end }) => code.slice(start, end);
  const mutants: Mutant[] = [];
  const change = (node: Node): void => {
    for (const [kind, operator] of Object.entries(OPERATORS)) {
      for (const [target, text] of operator(node, textOf)) {
        const mutated = code.slice(0, target.start) + text + code.slice(target.end);
        mutants.push({ kind, line: lineAt(target), change: text.split('\n')[0], code: mutated });
      }
    }
  };
  walk(ast, (node) => {
    if (isFunction(node)) walk(node, change);
    return !isFunction(node);
  });
  return { code, mutants };
}
