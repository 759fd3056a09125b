import MagicString from 'magic-string';
import type { Site } from '../../../sandbox/site.ts';
import { siteAt } from '../../../sandbox/site.ts';
import type { Hooks } from './program.ts';
import { lineAt, type Node } from './syntax.ts';

/**
 * Edits one module. No edit adds a line break, so the engine's line numbers are the student's.
 * Edit inner nodes before outer ones: a later wrap goes around an earlier one.
 */
export class Editor {
  readonly text: MagicString;
  readonly prefix: string;
  readonly #fileIndex: number;
  readonly #used = new Set<keyof Hooks>();

  constructor(code: string, prefix: string, fileIndex: number) {
    this.text = new MagicString(code);
    this.prefix = prefix;
    this.#fileIndex = fileIndex;
  }

  hook(name: keyof Hooks): string {
    this.#used.add(name);
    return `${this.prefix}${name}`;
  }

  /** Binds every hook used so far, from an expression that gives them all. */
  bindHooks(from: string): string {
    return `const {${[...this.#used].map((name) => `${name}:${this.prefix}${name}`).join(',')}}=${from};`;
  }

  site(node: Node): Site {
    return siteAt(this.#fileIndex, lineAt(node));
  }

  /** Names a node within the whole program. In the first file it is the node's offset. */
  id(node: Node): number {
    return this.#fileIndex * 2 ** 24 + node.start;
  }

  wrap(node: Node, before: string, after: string): void {
    // The space keeps the new text apart from a keyword, as in `return[1]`.
    this.text.prependRight(node.start, ` ${before}`).appendLeft(node.end, after);
  }

  /** Passes an expression through a hook, as its last argument. */
  pass(node: Node, hook: keyof Hooks, ...leading: (string | number)[]): void {
    this.wrap(node, `${this.hook(hook)}(${leading.map((argument) => `${argument},`).join('')}(`, '))');
  }

  /** Puts statements at the start of a body, after its directives. A lone statement becomes a block. */
  prepend(body: Node, statements: string): void {
    if (body.type !== 'BlockStatement' && body.type !== 'Program') {
      this.wrap(body, `{${statements}`, '}');
      return;
    }
    const directive = body.body.findLast((statement) => 'directive' in statement && statement.directive !== undefined);
    const start = body.type === 'Program' ? 0 : body.start + 1;
    this.text.appendLeft(directive?.end ?? start, `;${statements}`);
  }
}
