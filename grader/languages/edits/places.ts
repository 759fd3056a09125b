// The expressions and statements of a file that may be edited.

import { contains, descendants, enclosing, means, type Node } from '../drivers/tree.ts';
import { type File, lookUp, readFile } from '../drivers/variables.ts';
import type { Grammar } from '../grammar.ts';
import { declaredType, Sorts } from './sorts.ts';
import { indentAt } from './spell.ts';
import type { Change, EditSyntax, Span } from './types.ts';

export interface Statement extends Span {
  returns: boolean;
  /** No other statement would be left in its block. */
  isAlone: boolean;
}

export const COMPARISON = /^([<>]=?|[=!]==?)$/;

export const within = (outer: Span, inner: Span): boolean => outer.from <= inner.from && inner.to <= outer.to;

const isAmong = (names = '', name: string): boolean => names.split(' ').includes(name);

export class Places {
  readonly file: File;
  readonly syntax: EditSyntax;
  readonly sorts: Sorts;
  /** Both are in the order of the text. */
  nodes: Node[];
  statements: Statement[] = [];

  constructor(grammar: Grammar, text: string) {
    this.file = readFile(grammar, text);
    this.syntax = grammar.edits;
    this.sorts = new Sorts(this.file);
    const { simple, returns, frozen } = this.syntax.nodes;
    const closed: Span[] = [];
    const errors: Span[] = [];
    // A file that was read as an empty one is too long or too deep to parse again.
    if (this.file.root.parts.length > 0)
      grammar.parser.parse(grammar.forParser?.(text) ?? text).iterate({
        enter: ({ name, from, to, type, node }) => {
          if (type.isError) errors.push({ from, to });
          if (isAmong(frozen, name)) closed.push({ from, to: name.startsWith('Case') ? text.indexOf(':', from) : to });
          if (!isAmong(simple, name) && !isAmong(returns, name)) return;
          const isBlock = isAmong(grammar.nodes.block, node.parent?.name ?? '') || node.parent?.type.isTop;
          const isAlone = !isBlock || (!!this.syntax.isIndented && node.parent?.getChildren('Statement').length === 1);
          this.statements.push({ from, to, returns: isAmong(returns, name), isAlone });
        },
      });
    const isOpen = (span: Span): boolean =>
      !closed.some((outer) => within(outer, span)) && !errors.some((error) => within(span, error));
    this.nodes = this.file.nodes
      .filter((node) => isOpen(node) && !this.#isFixed(node))
      .sort((a, b) => a.from - b.from || b.to - a.to);
    // Where blocks are indented, a statement that shares its line cannot become one.
    const isShared = ({ from, to }: Span): boolean =>
      /;\s*$/.test(text.slice(0, from).slice(-40).split('\n').at(-1) ?? '') || /^\s*;/.test(text.slice(to, to + 40));
    this.statements = this.statements.filter((one) => isOpen(one) && !(this.syntax.isIndented && isShared(one)));
  }

  /** Leaves only the places that pass the test. */
  keep(test: (span: Span) => boolean): void {
    this.nodes = this.nodes.filter(test);
    this.statements = this.statements.filter(test);
  }

  textOf({ from, to }: Span): string {
    return this.file.text.slice(from, to);
  }

  /** Changes `part` of `host` to `code`. */
  change(host: Span, code: string, part = host, form: Change['form'] = 'expression'): Change {
    const { text } = this.file;
    const { from, to } = host;
    return { from, to, form, code: text.slice(from, part.from) + code + text.slice(part.to, to) };
  }

  /** Adds a statement on a line of its own, after another and as far indented. */
  insertAfter(statement: Span, code: string): Change {
    const at = statement.from + this.textOf(statement).trimEnd().length;
    return { from: at, to: at, form: 'statement', code: `\n${indentAt(this.file.text, statement.from)}${code}` };
  }

  /** Changes `part` of an assignment or an increment. There is no such change where its value is used. */
  changeEffect(effect: Node, code: string, part: Span): Change[] {
    const statement = this.statements.find((one) => one.from === effect.from && !one.returns);
    if (statement) return [this.change(statement, code, part, 'statement')];
    const isInHead = effect.parent?.role === 'loop' && /^\s*\)/.test(this.file.text.slice(effect.to, effect.to + 20));
    return isInHead ? [this.change(effect, code, part, 'effect')] : [];
  }

  /** Where the operator of a binary expression, an assignment or an increment stands. */
  operatorOf({ from, to, name, parts: [first, second] }: Node): Span | undefined {
    const start = (first && first.from === from) || second ? first.to : from;
    const at = this.file.text.indexOf(name, start);
    return at >= 0 && at < (second?.from ?? to) ? { from: at, to: at + name.length } : undefined;
  }

  /** Whether a name or a cell is written to or referred to here, and not just read. */
  isTarget(node: Node): boolean {
    const { parent } = node;
    if (!parent || parent.role === 'global') return true;
    if (parent.role === 'list' || parent.role === 'spread') return this.isTarget(parent);
    if (parent.role === 'assignment' || parent.role === 'property') return parent.parts[0] === node;
    if (parent.role !== 'call') return /^(\+\+|--|&|>>)$/.test(parent.name);
    if (parent.receiver === node) return false;
    const at = parent.parts.indexOf(node) - Number(parent.receiver !== undefined);
    const parameters = (this.file.functions.get(parent.name) ?? []).flatMap(({ parts }) => parts[0].parts[at] ?? []);
    const isByReference = parameters.some((one) => one.parts[0] && declaredType(this.file, one).includes('&'));
    return (
      this.syntax.isTyped === true &&
      this.sorts.isNumber(node) &&
      (isByReference || means(this.file.grammar, 'change', parent))
    );
  }

  /** The other variables of its sort that the function uses, and that have a value where a name stands. */
  rivalsOf(mention: Node): string[] {
    const { file, sorts } = this;
    const sort = sorts.of(mention);
    const home = mention.owner ?? file.root;
    const seen = new Set([file.variables.get(mention)]);
    return descendants(home.owner ?? home).flatMap((other) => {
      const variable = file.variables.get(other);
      if (!variable || seen.has(variable) || sort === '' || sorts.of(other) !== sort) return [];
      seen.add(variable);
      if (!other.isField && lookUp(file, mention, other.name) !== variable) return [];
      const isOuter = !contains(home, variable.scope);
      const isSet = variable.writes.some(({ by, kind, value }) => {
        const isGiven = by.parent?.role === 'parameters' || by.name === 'in';
        const holder = enclosing(by, ({ role }) => /^(block|branch|loop|function|comprehension)$/.test(role));
        // What a loop's head sets stays set after the loop.
        const reach = holder?.role === 'loop' && by.parent === holder ? holder.parent : holder;
        const isBefore = by.to <= mention.from || holder?.role === 'comprehension';
        const hasValue =
          isGiven || value !== undefined || kind !== 'set' || by.type === undefined || by.sizes !== undefined;
        return hasValue && isBefore && contains(reach ?? file.root, mention);
      });
      return isOuter || isSet ? this.textOf(other) : [];
    });
  }

  /** A compiler needs some values to be constants, and those cannot depend on a switch. */
  #isFixed(node: Node): boolean {
    if (!this.syntax.isTyped) return false;
    if (!node.owner || enclosing(node, ({ role }) => role === 'parameters' || role === 'macro')) return true;
    const declaration = enclosing(node, ({ type }) => type !== undefined);
    if (!declaration || declaration.owner !== node.owner) return false;
    const varies = (part: Node): boolean =>
      descendants(part).some((one) =>
        this.file.variables
          .get(one)
          ?.writes.some(({ by, value }) => !/const|#/.test(by.type ?? '') || (value && value.role !== 'number')),
      );
    const size = declaration.sizes?.find((one) => contains(one, node));
    if (size) return !varies(size) || declaration.parts.length > 1;
    const type = declaration.type ?? '';
    return /\b(static|constexpr)\b/.test(type) || (/\bconst\b/.test(type) && declaration.parts[1]?.role === 'number');
  }
}
