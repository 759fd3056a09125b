// What a file does as it loads. Each top-level statement is guarded, so that a demo that throws or loops does not
// stop the ones after it, and each top-level name is exposed, so that a function needs no export.

import type { Program as Ast, VariableDeclarator } from 'acorn';
import type { DemoEdits, DemoValue } from '../../demos.ts';
import type { Editor } from './editor.ts';
import { instanceMethods } from './instance-methods.ts';
import { awaits, boundNames, isFunction, type Node, namesIn, walk } from './syntax.ts';

const CANNOT_FAIL = /Function|Class|^Literal$/;
const NEEDS_NO_GUARD = /Declaration$|^EmptyStatement$/;

function declarators(body: Node[]): VariableDeclarator[] {
  return body.flatMap((statement) => (statement.type === 'VariableDeclaration' ? statement.declarations : []));
}

function declaredNames(body: Node[]): string[] {
  const hoisted = body.flatMap((statement) =>
    statement.type === 'FunctionDeclaration' || statement.type === 'ClassDeclaration' ? (statement.id?.name ?? []) : [],
  );
  return [...new Set([...hoisted, ...declarators(body).flatMap(({ id }) => boundNames(id))])];
}

/** Bodies that only wrap a file's code: a function that is called on the spot, a `main()`, or a bare block. */
function wrapperBodies(ast: Ast): Node[] {
  const bodies: Node[] = ast.body.filter(({ type }) => type === 'BlockStatement');
  walk(ast, (node) => {
    if (node.type === 'CallExpression' && isFunction(node.callee)) bodies.push(node.callee.body);
    else if (isFunction(node) && node.params.length === 0) bodies.push(node.body);
    return !isFunction(node);
  });
  return [...new Set(bodies)];
}

/** The edits to make, each once the meter is done with its node. The demo's statements and values go by `Editor.id`. */
export function guardTopLevel(ast: Ast, editor: Editor, { skip, replace }: DemoEdits): Map<Node, () => void> {
  const edits = new Map<Node, () => void>();
  const add = (node: Node, edit: () => void): void => {
    const earlier = edits.get(node);
    edits.set(node, () => {
      earlier?.();
      edit();
    });
  };
  for (const body of [ast, ...wrapperBodies(ast)]) {
    const names = body.type === 'Program' || body.type === 'BlockStatement' ? declaredNames(body.body) : [];
    const expose = (name: string): string =>
      `${editor.hook('expose')}(${JSON.stringify(name)},${body !== ast},()=>${name});`;
    if (names.length > 0) add(body, () => editor.prepend(body, names.map(expose).join('')));
  }
  for (const statement of ast.body) {
    if (NEEDS_NO_GUARD.test(statement.type) || ('directive' in statement && statement.directive !== undefined))
      continue;
    const before = `try{${editor.hook('begin')}(${editor.id(statement)},${editor.site(statement)});if(${!skip.has(editor.id(statement))}){`;
    add(statement, () =>
      editor.wrap(statement, before, `}}catch(${editor.prefix}error){${editor.hook('failed')}(${editor.prefix}error)}`),
    );
  }
  for (const { id, init } of declarators(ast.body)) {
    if (!init) continue;
    // Any pattern can take an empty array apart.
    const fallback = id.type === 'Identifier' ? 'void 0' : '[]';
    const substitute = skip.has(editor.id(init)) ? fallback : JSON.stringify(replace.get(editor.id(init)));
    if (substitute) add(init, () => editor.wrap(init, `true?${substitute}:(`, ')'));
    else if (!CANNOT_FAIL.test(init.type) && !awaits(init)) {
      add(init, () =>
        editor.wrap(init, `${editor.hook('guard')}(${editor.id(init)},${editor.site(init)},()=>(`, `),${fallback})`),
      );
    }
  }
  return edits;
}

/** The statements that only try the code out: calls and loops, and variables that take the function's result. */
export function demoStatements(ast: Ast, entry: string): number[] {
  const isDemo = (statement: Node): boolean =>
    statement.type === 'ExpressionStatement'
      ? statement.expression.type === 'CallExpression'
      : !NEEDS_NO_GUARD.test(statement.type) && namesIn(statement).has(entry);
  const results = declarators(ast.body).flatMap(({ id, init }) =>
    init?.type === 'CallExpression' && !boundNames(id).includes(entry) && namesIn(init).has(entry) ? init : [],
  );
  return [...ast.body.filter(isDemo), ...results].map(({ start }) => start);
}

/** Top-level variables that hold a written-out string or list. */
export function demoValues(ast: Ast): DemoValue[] {
  const isNumber = (node: Node | null): boolean =>
    node?.type === 'UnaryExpression'
      ? isNumber(node.argument)
      : node?.type === 'Literal' && typeof node.value === 'number';
  return declarators(ast.body).flatMap(({ init }): DemoValue[] => {
    if (init?.type === 'Literal' && typeof init.value === 'string') return [{ id: init.start, type: 'string' }];
    const isList = init?.type === 'ArrayExpression' && init.elements.length > 0 && init.elements.every(isNumber);
    return isList ? [{ id: init.start, type: 'number[]' }] : [];
  });
}

/** The names that a file mentions as it runs, outside the definitions of its functions. */
export function mentionedByTopLevel(ast: Ast): string[] {
  const isDefinition = ({ type }: Node): boolean => /Function|Class/.test(type);
  const statements = ast.body.filter(
    (statement) => !isDefinition(statement) && statement.type !== 'VariableDeclaration',
  );
  const values = declarators(ast.body).flatMap(({ init }) => (init && !isDefinition(init) ? init : []));
  return [...statements, ...values].flatMap((node) => [...namesIn(node)]);
}

/** For each named function, method or variable, the names that its definition mentions. */
export function mentions(ast: Ast): Map<string, Set<string>> {
  const found = new Map<string, Set<string>>();
  const note = (name: Node | null | undefined, definition: Node | null | undefined): void => {
    const id = name?.type === 'MemberExpression' ? name.property : name;
    if (id?.type === 'Identifier' && definition)
      found.set(id.name, new Set([...(found.get(id.name) ?? []), ...namesIn(definition)]));
  };
  walk(ast, (node) => {
    if (node.type === 'FunctionDeclaration') note(node.id, node.body);
    else if (node.type === 'VariableDeclarator') note(node.id, node.init);
    else if (node.type === 'ClassDeclaration')
      note(
        node.id,
        node.body.body.find((member) => member.type === 'MethodDefinition' && member.kind === 'constructor'),
      );
    else if (node.type === 'MethodDefinition' || node.type === 'Property' || node.type === 'PropertyDefinition')
      note(node.key, node.value);
    else if (node.type === 'AssignmentExpression') note(node.left, node.right);
    return !isFunction(node) || node.params.length === 0;
  });
  for (const { name, definition } of instanceMethods(ast)) found.set(name, namesIn(definition));
  return found;
}
