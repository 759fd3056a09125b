/** Growth classes from best to worst, with every input size called n. */
export const GROWTH_CLASSES = [
  '1',
  'log n',
  'n',
  'n log n',
  'n^1.5',
  'n^2',
  'n^2 log n',
  'n^3',
  'n^3 log n',
  'n^4',
  'exponential',
] as const;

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
  'n^1.5': (n) => Math.floor(n * Math.sqrt(n)),
  'n^2': (n) => n * n,
  'n^2 log n': (n) => n * n * bitLength(n),
  'n^3': (n) => n * n * n,
  'n^3 log n': (n) => n * n * n * bitLength(n),
  'n^4': (n) => n * n * n * n,
  exponential: (n) => 2 ** Math.min(n, 40),
};

/** A whole-number logarithm, which is the same on every machine. */
function bitLength(n: number): number {
  return 32 - Math.clz32(n);
}

export const powerOf = (growth: GrowthClass): number =>
  growth.startsWith('n') ? Number(/\^([\d.]+)/.exec(growth)?.[1] ?? 1) : 0;

export function growthAt(growth: GrowthClass, size: number): number {
  return CURVES[growth](size);
}

/** A class in an exercise's own letters, such as `mn` for `n^2`. */
export function spellGrowth(growth: GrowthClass, notation: Partial<Record<GrowthClass, string>> = {}): string {
  return notation[growth] ?? growth.replace('^1.5', '√n').replace('^2', '²').replace('^3', '³').replace('^4', '⁴');
}

/** A bound is judged on no fewer rungs. */
export const MIN_RUNGS = 5;
/** A seed makes a ladder's sizes as small as this share of them. */
export const MOST_MOVED = 0.84;

/** That many sizes, of which each is `ratio` times the one before, and the last is `top`. */
export function halvings(top: number, count: number, ratio = 2): number[] {
  return Array.from({ length: count }, (_, i) => Math.round(top / ratio ** (count - 1 - i)));
}

/** A ladder's sizes, all a little smaller by one drawn factor, so that they still double but cannot be foreseen. */
export function movedSizes(sizes: number[], random: { int(low: number, high: number): number }): number[] {
  const percent = random.int(100 * MOST_MOVED, 98);
  return sizes.map((size) => Math.ceil((size * percent) / 100));
}
