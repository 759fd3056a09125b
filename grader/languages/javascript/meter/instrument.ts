import { type DemoEdits, WHOLE_PROGRAM } from '../../demos.ts';
import type { Instrumentation } from '../../language.ts';
import { Editor } from './editor.ts';
import type { ParsedModule } from './parse.ts';
import { STASH_KEY } from './program.ts';
import {
  awaits,
  boundNames,
  children,
  type FunctionNode,
  importedName,
  isFunction,
  type Node,
  returnsValue,
  walk,
} from './syntax.ts';
import { guardTopLevel } from './top-level.ts';

export interface MeterOptions {
  prefix: string;
  fileIndex: number;
  build: Instrumentation;
  demo: DemoEdits;
  /** Any operator may then be costly. */
  usesBigInt: boolean;
}

const ENDS_IN_SEMICOLON =
  /^(Expression|Return|Throw|Break|Continue|DoWhile|Debugger)Statement$|^VariableDeclaration$|^PropertyDefinition$/;

const COMPARISON = /^([!=]==?|[<>]=?)$/;

function isAssigned(node: Node, parent: Node | undefined): boolean {
  return (parent?.type === 'AssignmentExpression' && parent.left === node) || parent?.type === 'UpdateExpression';
}

/** Wrapping a part of an optional chain would end the chain there. */
function isOptional(node: Node): boolean {
  if (node.type === 'MemberExpression') return node.optional || isOptional(node.object);
  return node.type === 'CallExpression' && (node.optional || isOptional(node.callee));
}

/** `Array(n)`, with or without `new`. */
function makesArray(node: Node): node is Extract<Node, { type: 'CallExpression' | 'NewExpression' }> {
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return false;
  const { callee, arguments: args } = node;
  return (
    callee.type === 'Identifier' && callee.name === 'Array' && args.length === 1 && args[0].type !== 'SpreadElement'
  );
}

/** Rewrites a module so that each loop turn, call and copy spends steps. Gives `MeteredModule.code`. */
export function instrument(module: ParsedModule, options: MeterOptions): string {
  const { prefix } = options;
  const editor = new Editor(module.code, prefix, options.fileIndex);
  const guards = options.demo === WHOLE_PROGRAM ? new Map() : guardTopLevel(module.ast, editor, options.demo);
  new Instrumenter(module, editor, options, guards).visit(module.ast, false);
  // Three functions: the hooks stay out of `arguments`, and the student may declare `module` or `require` anew.
  return (
    `(function(${prefix}){${editor.bindHooks(prefix)}` +
    `return function(exports,require,module,__filename,__dirname){const ${prefix}require=require;` +
    `return(${awaits(module.ast) ? 'async ' : ''}function(){${editor.text.toString()}\n}).call(exports)}})`
  );
}

class Instrumenter {
  readonly #editor: Editor;
  readonly #build: Instrumentation;
  readonly #usesBigInt: boolean;
  readonly #missingSemicolons: Set<number>;
  readonly #guards: Map<Node, () => void>;
  /** Names that are counted up or down somewhere. They hold numbers, which are free as keys. */
  readonly #counters = new Set<string>();
  readonly #declarations = new Map<string, Node>();

  constructor(
    { ast, missingSemicolons }: ParsedModule,
    editor: Editor,
    { build, usesBigInt }: MeterOptions,
    guards: Map<Node, () => void>,
  ) {
    this.#editor = editor;
    this.#build = build;
    this.#usesBigInt = usesBigInt;
    this.#missingSemicolons = missingSemicolons;
    this.#guards = guards;
    walk(ast, (node) => {
      if (node.type === 'UpdateExpression' && node.argument.type === 'Identifier')
        this.#counters.add(node.argument.name);
      if (
        node.type === 'VariableDeclarator' &&
        node.id.type === 'Identifier' &&
        !this.#declarations.has(node.id.name)
      ) {
        this.#declarations.set(node.id.name, node);
      }
    });
  }

  visit(node: Node, inFunction: boolean, parent?: Node): void {
    for (const child of children(node)) this.visit(child, inFunction || isFunction(node), node);
    if (isFunction(node)) this.#meterFunction(node);
    else {
      this.#meterStatement(node, inFunction, parent);
      this.#meterExpression(node, parent);
    }
    // A wrapped expression ends in a bracket, which could join it to the next line.
    if (this.#missingSemicolons.has(node.end) && ENDS_IN_SEMICOLON.test(node.type))
      this.#editor.text.appendLeft(node.end, ';');
    this.#guards.get(node)?.();
  }

  /** A call for each variable that took a copy in these patterns. */
  #restCharges(patterns: Node[]): string[] {
    return patterns
      .flatMap((pattern) => boundNames(pattern, true))
      .map((name) => `${this.#editor.hook('copied')}(${name})`);
  }

  #meterFunction(node: FunctionNode): void {
    const editor = this.#editor;
    const { body } = node;
    const tracksDepth = this.#build !== 'steps';
    // A plain rest parameter is paid for by the caller's spread.
    const charges = this.#restCharges(node.params.filter(({ type }) => type !== 'RestElement'));
    let count = tracksDepth
      ? `${editor.hook('enter')}(${editor.site(node)},${editor.id(node)})`
      : `${editor.hook('tick')}(${editor.site(node)})`;
    if (this.#build === 'tables' && returnsValue(node)) {
      const args = [editor.id(node), ...node.params.flatMap((parameter) => boundNames(parameter))];
      count = `${editor.hook('first')}(${count},${editor.hook('called')}(${args.join(',')}))`;
    }
    const start = `(${[...charges, count].join(',')})`;
    if (body.type !== 'BlockStatement') {
      editor.wrap(body, `${tracksDepth ? editor.hook('leave') : ''}(${start},(`, '))');
    } else if (tracksDepth) {
      editor.prepend(body, `const ${editor.prefix}depth=${start};`);
      editor.text.prependRight(body.end - 1, `;${editor.hook('leave')}(${editor.prefix}depth)`);
    } else editor.prepend(body, `${start};`);
  }

  #meterStatement(node: Node, inFunction: boolean, parent?: Node): void {
    const editor = this.#editor;
    switch (node.type) {
      case 'ForStatement':
      case 'WhileStatement':
      case 'DoWhileStatement':
        editor.prepend(node.body, `${editor.hook('tick')}(${editor.site(node)});`);
        break;
      case 'ForInStatement':
      case 'ForOfStatement': {
        const patterns = node.left.type === 'VariableDeclaration' ? [node.left.declarations[0].id] : [node.left];
        const charges = [`${editor.hook('tick')}(${editor.site(node)})`, ...this.#restCharges(patterns)];
        if (node.type === 'ForInStatement') editor.pass(node.right, 'copied');
        editor.prepend(node.body, `${charges.join(',')};`);
        break;
      }
      case 'VariableDeclarator': {
        const charges = node.init && parent?.type === 'VariableDeclaration' ? this.#restCharges([node.id]) : [];
        if (charges.length > 0) editor.text.appendLeft(node.end, `,{}=(${charges.join(',')},0)`);
        break;
      }
      case 'ReturnStatement':
        if (this.#build === 'steps' || !inFunction) break;
        if (node.argument) editor.pass(node.argument, 'leave', `${editor.prefix}depth`);
        else editor.text.appendLeft(node.start + 'return'.length, ` ${editor.hook('leave')}(${editor.prefix}depth)`);
        break;
      case 'ThrowStatement':
        editor.pass(node.argument, 'thrown', editor.site(node));
        break;
      case 'WithStatement':
        editor.pass(node.object, 'stash');
        editor.wrap(node.body, `{${editor.bindHooks(`''['${STASH_KEY}']`)}`, '}');
        break;
    }
  }

  #meterExpression(node: Node, parent?: Node): void {
    const editor = this.#editor;
    switch (node.type) {
      case 'MemberExpression':
        if (!node.computed) break;
        this.#chargeKey(node.property);
        if (this.#build === 'tables' && node.object.type === 'Identifier') {
          const declared = editor.site(this.#declarations.get(node.object.name) ?? node);
          editor.pass(node.property, 'indexed', node.object.name, declared, editor.site(node));
        }
        if (this.#build === 'tables' && isAssigned(node, parent) && node.object.type !== 'Super') {
          editor.pass(node.object, 'writing');
          editor.pass(node.property, 'written', editor.site(node));
        }
        break;
      case 'BinaryExpression':
        if (node.operator === 'in' && node.left.type !== 'PrivateIdentifier') this.#chargeKey(node.left);
        else if (COMPARISON.test(node.operator)) this.#chargeComparison(node.left, node.right, node.operator);
        else if (this.#usesBigInt) editor.pass(node, 'computed');
        break;
      case 'UnaryExpression':
        if (this.#usesBigInt && (node.operator === '~' || node.operator === '-')) editor.pass(node, 'computed');
        break;
      case 'SpreadElement':
        editor.pass(node.argument, parent?.type === 'ObjectExpression' ? 'copied' : 'spread');
        break;
      case 'AssignmentExpression': {
        const charges = this.#restCharges([node.left]);
        if (charges.length > 0) editor.wrap(node, `${editor.hook('first')}(`, `,${charges.join(',')})`);
        if (this.#usesBigInt && node.operator !== '=') editor.pass(node, 'computed');
        break;
      }
      case 'CallExpression':
      case 'NewExpression':
        this.#meterCall(node, node.callee, node.arguments);
        break;
      case 'ImportExpression':
        // A real import() would reach Node's loader.
        editor.text.update(node.start, node.start + 'import'.length, `${editor.prefix}require.later`);
        break;
      case 'MetaProperty':
        if (node.meta.name === 'import') editor.text.update(node.start, node.end, `${editor.prefix}require.meta`);
        break;
    }
  }

  #meterCall(call: Node, callee: Node, args: Node[]): void {
    const editor = this.#editor;
    if (args.some(({ type }) => type === 'SpreadElement')) return;
    if (importedName(call) !== undefined) editor.text.update(callee.start, callee.end, `${editor.prefix}require`);
    if (makesArray(call)) editor.pass(args[0], 'allocated');
    if (callee.type !== 'MemberExpression' || callee.property.type !== 'Identifier' || callee.computed) return;
    const { object, property } = callee;
    if (property.name === 'push' && this.#build === 'tables' && object.type !== 'Super' && !isOptional(callee))
      editor.pass(object, 'pushing', editor.site(call));
    if (property.name === 'apply' && args.length === 2) editor.pass(args[1], 'copied');
    if (property.name === 'fill' && call.type === 'CallExpression' && args.length === 1 && makesArray(object))
      editor.wrap(object.callee, `(${editor.hook('rowMaker')}(`, '))');
  }

  #chargeComparison(left: Node, right: Node, operator: string): void {
    const isShort = (node: Node): boolean =>
      this.#isNumeric(node) ||
      (node.type === 'Identifier' && node.name === 'undefined') ||
      (node.type === 'MemberExpression' &&
        !node.computed &&
        node.property.type === 'Identifier' &&
        node.property.name === 'length');
    if (isShort(left) || isShort(right)) return;
    this.#editor.pass(left, 'left');
    this.#editor.pass(right, /[<>]/.test(operator) ? 'ordered' : 'equated');
  }

  #chargeKey(key: Node): void {
    if (!this.#isNumeric(key)) this.#editor.pass(key, 'key');
  }

  #isNumeric(node: Node): boolean {
    if (node.type === 'Identifier') return this.#counters.has(node.name);
    if (node.type === 'BinaryExpression') {
      return node.operator !== '+' || (this.#isNumeric(node.left) && this.#isNumeric(node.right));
    }
    return node.type === 'Literal' || node.type === 'UpdateExpression' || node.type === 'UnaryExpression';
  }
}
