// The edits that give a value to memory which starts with none.

import type { Places } from './places.ts';
import type { Change } from './types.ts';

/** Sets each local variable that is declared with no value, and each block that is allocated with none. */
export function setMemory(places: Places): Change[][] {
  const { syntax, sorts, file } = places;
  const { clearing, cleared } = syntax;
  if (!clearing || !cleared) return [];
  const allocations = places.nodes.flatMap((node) => {
    const code = /^(call|array)$/.test(node.role) ? cleared(places.textOf(node)) : undefined;
    return code ? [[places.change(node, code)]] : [];
  });
  const declarations = file.nodes.flatMap((declaration) => {
    const { role, parts, parent, owner } = declaration;
    if (role !== 'declaration' || !owner || parent?.role !== 'block' || !places.nodes.includes(parent)) return [];
    const insertion = (code: string, name: string): Change[] => [
      { ...places.insertAfter(declaration, code), subject: `It is \`${name}\`.` },
    ];
    return parts.flatMap(({ role: kind, parts: [target, value], sizes }) => {
      if (kind !== 'assignment' || value) return [];
      if (sizes) return [insertion(clearing(target.name, file.text), target.name)];
      const starts = sorts.isNumber(target) ? ['0', '1', syntax.infinities(sorts.of(target), file.text)[0]] : [];
      return starts.map((start) => insertion(`${target.name} = ${start};`, target.name));
    });
  });
  return [...allocations, ...declarations];
}
