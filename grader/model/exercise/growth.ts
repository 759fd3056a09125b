/** Growth classes from best to worst, with every input size called n. */
export const GROWTH_CLASSES = ['1', 'log n', 'n', 'n log n', 'n^2', 'n^2 log n', 'n^3', 'n^4', 'exponential'] as const;

export type GrowthClass = (typeof GROWTH_CLASSES)[number];
export type Growth = GrowthClass | 'unknown';

/** `unknown` exceeds nothing, so that unclear evidence fails nobody. */
export function exceeds(growth: Growth, bound: GrowthClass): boolean {
  return growth !== 'unknown' && GROWTH_CLASSES.indexOf(growth) > GROWTH_CLASSES.indexOf(bound);
}

const CURVES: Record<GrowthClass, (n: number) => number> = {
  '1': () => 1,
  'log n': (n) => bitLength(n),
  n: (n) => n,
  'n log n': (n) => n * bitLength(n),
  'n^2': (n) => n * n,
  'n^2 log n': (n) => n * n * bitLength(n),
  'n^3': (n) => n * n * n,
  'n^4': (n) => n * n * n * n,
  exponential: (n) => 2 ** Math.min(n, 40),
};

/** A whole-number logarithm, which is the same on every machine. */
function bitLength(n: number): number {
  return 32 - Math.clz32(n);
}

export function growthAt(growth: GrowthClass, size: number): number {
  return CURVES[growth](size);
}

/** A class in an exercise's own letters, such as `mn` for `n^2`. */
export function spellGrowth(growth: GrowthClass, notation: Partial<Record<GrowthClass, string>> = {}): string {
  return notation[growth] ?? growth.replace('^2', '²').replace('^3', '³').replace('^4', '⁴');
}
