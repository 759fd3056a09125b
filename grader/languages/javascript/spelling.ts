import type { Input } from '../../model/exercise/types.ts';
import type { Callable } from '../language.ts';

export function spellCall({ name, needsInstance }: Callable, args: Input): string {
  const callee = needsInstance ? `new ${name.replace('.', '().')}` : name;
  const spelt = args.map((argument) =>
    Array.isArray(argument) ? `[${argument.join(', ')}]` : JSON.stringify(argument),
  );
  return `${callee}(${spelt.join(', ')})`;
}
