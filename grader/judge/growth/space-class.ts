// Names the growth class of live bytes at three sizes.
import type { Growth, GrowthClass } from '../../model/exercise/growth.ts';

/** Below this, a few objects more or less could pass for growth. */
const NOISE_BYTES = 160;
/** From this much growth on, they cannot change the class. */
export const AMPLE_BYTES = 1500;
/** Nothing is stored in less than half a bit, so fewer bytes than that rule a class out. */
const LEAST_BYTES_PER_UNIT = 1 / 16;

const BY_EXPONENT: GrowthClass[] = ['log n', 'n', 'n^2', 'n^3', 'n^4'];

interface Point {
  size: number;
  bytes: number;
  depth?: number;
}

/** The e for which a + b·n^e goes through all three points. */
function exponentOf([first, middle, last]: Point[]): number {
  const ratio = (last.bytes - first.bytes) / (middle.bytes - first.bytes);
  const ratioAt = (e: number): number => (last.size ** e - first.size ** e) / (middle.size ** e - first.size ** e);
  let exponent = 0.01;
  while (exponent < 4.4 && ratioAt(exponent) < ratio) exponent += 0.01;
  return exponent;
}

/** If the reading is not `clear`, larger sizes may give a better one. `isCapped`: the time's class will limit it. */
export function readSpace(points: Point[], isCapped = true): { growth: Growth; clear: boolean } {
  const [first, middle, last] = points;
  const added = last.bytes - first.bytes;
  if (added < NOISE_BYTES) return { growth: '1', clear: false };
  // One jump is a buffer or a table's capacity, not a trend.
  if (middle.bytes - first.bytes < NOISE_BYTES / 10) return { growth: 'unknown', clear: false };
  const exponent = exponentOf(points);
  // Spare capacity in one array can push the exponent up by a third. Over megabytes it evens out, and what is left
  // is a higher power that lower ones still hold down.
  let nearest = Math.min(Math.floor(exponent + (isCapped && added > 2 ** 20 ? 0.7 : 0.4)), BY_EXPONENT.length - 1);
  while (nearest > 1 && added < LEAST_BYTES_PER_UNIT * last.size ** nearest) nearest--;
  // Without deeper calls, a logarithm is really bit vectors if it keeps rising, and bookkeeping if it levels off.
  if (nearest === 0 && added < AMPLE_BYTES && last.depth === first.depth)
    return { growth: exponent > 0.3 ? 'n' : '1', clear: false };
  return { growth: BY_EXPONENT[nearest], clear: Math.abs(exponent - nearest) <= 0.22 && added >= AMPLE_BYTES };
}
