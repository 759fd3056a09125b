// Whether a function takes a list of objects or pairs, where the exercise gives numbers or letters.

import { means, type Node } from './tree.ts';
import { type File, parametersOf } from './variables.ts';

/** What numbers and letters have too. */
const OF_PLAIN_VALUES =
  /^(equals\w*|compare\w*|hashCode|\w+Value|valueOf|to[A-Z]\w*|is\w+|lower|upper|casefold|[lr]?strip|trim|split|length|size|char\w*At|codePointAt|localeCompare|concat|(starts|ends)[wW]ith|contains|includes|indexOf|encode|item|real|bit_length|__\w+)$/;

/** The expressions, and every mention of the variables that they are assigned to. */
function withAliases({ variables }: File, nodes: Node[]): Node[] {
  const found = new Set(nodes);
  const seen = new Set<object>();
  for (const node of found) {
    const { parent } = node;
    const isAssigned = parent?.role === 'assignment' && parent.name === '=' && parent.parts[1] === node;
    const variable = variables.get(isAssigned ? parent.parts[0] : node);
    if (!variable || seen.has(variable)) continue;
    seen.add(variable);
    for (const mention of variable.mentions) found.add(mention);
  }
  return [...found];
}

/** What stands for one element of the sequence that is mentioned. */
function elementsAt({ grammar }: File, mention: Node): Node[] {
  const { parent } = mention;
  if (parent?.role === 'assignment')
    return parent.name === 'in' && parent.parts[1] === mention ? [parent.parts[0]] : [];
  if (parent?.parts[0] !== mention) return [];
  if (parent.role === 'index') return parent.parts[1]?.role === 'slice' ? [] : [parent];
  if (parent.receiver !== mention) return [];
  if (means(grammar, 'element', parent)) return [parent];
  const callback = /^(map|forEach)$/.test(parent.name) && parent.parts[1]?.role === 'function' && parent.parts[1];
  return callback ? (parametersOf(callback)[0]?.parts.slice(0, 1) ?? []) : [];
}

function isTakenApart(element: Node): boolean {
  const { parent } = element;
  if (element.role === 'list') return true;
  if (parent?.role === 'assignment') return parent.name === '=' && parent.parts[0].role === 'list';
  if (parent?.parts[0] !== element) return false;
  const isMember = parent.role === 'member' || parent.receiver === element;
  return parent.role === 'index' || (isMember && !OF_PLAIN_VALUES.test(parent.name));
}

export function takesObjects(file: File, name: string): boolean {
  return (file.functions.get(name) ?? []).some((definition) => {
    for (const { parts } of parametersOf(definition).slice(0, 20)) {
      const mentions = withAliases(file, parts.slice(0, 1));
      const variables = new Set(mentions.map((one) => file.variables.get(one)));
      if ([...variables].some((one) => one?.writes.some(({ kind }) => kind === 'store'))) continue;
      const elements = mentions.flatMap((one) => elementsAt(file, one));
      if (elements.length > 0) return withAliases(file, elements).some(isTakenApart);
      if (mentions.some(({ parent }) => parent && means(file.grammar, 'length', parent))) return false;
    }
    return false;
  });
}
