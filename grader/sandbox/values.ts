// Values as they come from the child. They are JSON, with `{"$": kind, "v": content}` for what JSON would hide.
import { Opaque } from '../text/opaque.ts';

const MAX_DEPTH = 8;

/** Gives some value for any JSON whatever. */
export function decodeValue(wire: unknown, depth = 0): unknown {
  if (typeof wire !== 'object' || wire === null) return wire;
  if (depth > MAX_DEPTH) return new Opaque('…');
  if (Array.isArray(wire)) return wire.map((item) => (typeof item === 'object' ? decodeValue(item, depth + 1) : item));
  const { $: kind, v: content } = wire as { $?: unknown; v?: unknown };
  if (kind === 'undefined') return undefined;
  if (kind === 'number' && typeof content === 'string') return Number(content);
  if (kind === 'object' && Array.isArray(content)) {
    const entries = content.filter((entry) => Array.isArray(entry) && typeof entry[0] === 'string');
    return Object.fromEntries(entries.map(([name, value]) => [name, decodeValue(value, depth + 1)]));
  }
  return new Opaque(typeof content === 'string' ? content : '[unreadable]');
}
