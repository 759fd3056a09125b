// Writes many edits into one program, each behind a test of the variant, so that they are compiled once.

import { type Places, within } from './places.ts';
import { chooseStatement, chooseValue, indentAt, lineBefore } from './spell.ts';
import type { Alternative, Change, Edit, Span } from './types.ts';

/** A place that one or more edits change. */
interface Host extends Omit<Change, 'code' | 'subject'> {
  alternatives: Alternative[];
}

const NESTING: Change['form'][] = ['statement', 'effect', 'expression'];

/** An insertion comes before the statement that starts where it does, and a host before those within it. */
const inOrder = (a: Host, b: Host): number =>
  a.from - b.from ||
  Number(a.to > a.from) - Number(b.to > b.from) ||
  b.to - a.to ||
  NESTING.indexOf(a.form) - NESTING.indexOf(b.form);

/** `edits` holds each edit under its variant. `file` tells this file from the program's others. */
export function schemaOf(places: Places, edits: Map<number, Edit>, file: number): string {
  const { syntax, statements } = places;
  const { text } = places.file;
  const byPlace = new Map<string, Host>();
  for (const [variant, { changes }] of edits) {
    for (const { code, ...place } of changes) {
      const key = `${place.from} ${place.to} ${place.form}`;
      const host = byPlace.get(key) ?? { ...place, alternatives: [] };
      byPlace.set(key, host);
      host.alternatives.push([`${syntax.variant(file)} == ${variant}`, code]);
    }
  }
  const hosts = [...byPlace.values()].sort(inOrder);
  const starts = new Set(statements.map(({ from }) => from));

  const switched = ({ from, to, form, alternatives }: Host, original: string): string => {
    if (form !== 'statement') {
      const choice = chooseValue(syntax, alternatives, original);
      if (form === 'effect') return syntax.effect?.(choice, file) ?? choice;
      return starts.has(from) ? (syntax.beforeParenthesis ?? '') + choice : choice;
    }
    const [, ownLine] = /^\n([ \t]*)/.exec(alternatives[0][1]) ?? [];
    if (ownLine !== undefined) return `\n${ownLine}${chooseStatement(syntax, alternatives, '', ownLine)}`;
    const indent = indentAt(text, from);
    // A statement after a colon moves to a line of its own.
    const own = syntax.isIndented && lineBefore(text, from) !== indent ? `${indent} ` : indent;
    const choice = chooseStatement(syntax, alternatives, original, own);
    return (own === indent ? '' : `\n${own}`) + choice + (from === to ? `\n${indent}` : '');
  };

  let next = 0;
  const written = (span: Span): string => {
    let [code, done] = ['', span.from];
    while (next < hosts.length && span.to > span.from && hosts[next].from < span.to) {
      const host = hosts[next++];
      if (!within({ from: done, to: span.to }, host)) continue;
      code += text.slice(done, host.from) + switched(host, written(host));
      done = host.to;
    }
    return code + text.slice(done, span.to);
  };
  return `${written({ from: 0, to: text.length })}\n${syntax.after?.(file) ?? ''}\n`;
}

/** The variant whose code is on this line of a schema, or else the last one before it. */
export function variantAt(places: Places, schema: string, file: number, line: number): number | undefined {
  const [, ...afterTests] = schema
    .split('\n', line)
    .join('\n')
    .split(`${places.syntax.variant(file)} == `);
  return afterTests.length > 0 ? Number.parseInt(afterTests[afterTests.length - 1], 10) : undefined;
}
