// Bounds in named sizes, such as nW.

import { GROWTH_CLASSES, type Growth, type GrowthClass, growthAt, powerOf, spellGrowth } from './growth.ts';
import { sizeOf } from './inputs.ts';
import type { Bound, Exercise, Input, Term } from './types.ts';

type Degree = Term[string];

const CONSTANT: Degree = { power: 0, logs: 0 };

const degreeOf = (growth: GrowthClass): Degree => ({ power: powerOf(growth), logs: Number(growth.includes('log')) });

const classOf = ({ power, logs }: Degree): GrowthClass | undefined =>
  GROWTH_CLASSES.slice(0, -1).find((growth) => degreeOf(growth).power === power && degreeOf(growth).logs === logs);

const product = (degrees: Degree[]): Degree =>
  degrees.reduce((a, b) => ({ power: a.power + b.power, logs: a.logs + b.logs }), CONSTANT);

const highest = (degrees: Degree[]): Degree => degrees.toSorted((a, b) => b.power - a.power || b.logs - a.logs)[0];

/** Undefined for text that is no product of the names' powers and logarithms. */
function parseTerm(text: string, names: string[]): Term | undefined {
  const name = names.toSorted((a, b) => b.length - a.length).join('|');
  const factor = new RegExp(String.raw`(log)?\(?(${name})\)?(?:\^([\d.]+))?`, 'g');
  const plain = text
    .replace(/[\s*·×]/g, '')
    .replaceAll('²', '^2')
    .replaceAll('³', '^3')
    .replaceAll('⁴', '^4');
  if (plain === '1') return {};
  if (plain === '' || plain.replace(factor, '') !== '') return undefined;
  const term: Term = {};
  for (const [, log, size, power = 1] of plain.matchAll(factor))
    term[size] = product([term[size] ?? CONSTANT, log ? { power: 0, logs: +power } : { power: +power, logs: 0 }]);
  return term;
}

function spellTerm(term: Term): string {
  const sizes = Object.entries(term);
  const raised = (power: number): string => (power === 1 ? '' : ({ 2: '²', 3: '³', 4: '⁴' }[power] ?? `^${power}`));
  const powers = sizes.flatMap(([name, { power }]) => (power > 0 ? name + raised(power) : []));
  const logs = sizes.flatMap(([name, { logs }]) => (logs > 0 ? `log${raised(logs)} ${name}` : []));
  const joint = sizes.every(([name]) => name.length === 1) ? '' : ' · ';
  return [powers.join(joint), ...logs].filter(Boolean).join(' ') || '1';
}

const classAlong = (terms: Term[], size: string): GrowthClass | undefined =>
  classOf(highest(terms.map((term) => term[size] ?? CONSTANT)));

/** Undefined unless it is a sum of products that has a class in each size, and in all together. */
export function parseBound(text: string, names: string[]): Bound | undefined {
  const terms = text.split('+').map((part) => parseTerm(part, names));
  if (!terms.every((term) => term !== undefined)) return undefined;
  const growth = classOf(highest(terms.map((term) => product(Object.values(term)))));
  return growth && names.every((name) => classAlong(terms, name))
    ? { growth, label: terms.map(spellTerm).join(' + '), terms }
    : undefined;
}

/** The bound on a family where only `size` grows, or where all do. */
export function boundAlong({ growth, terms }: Bound, size: string | undefined): GrowthClass {
  return (terms && size !== undefined && classAlong(terms, size)) || growth;
}

/** One product, or one sum, where the classes in each size and in all together fix it. Otherwise each is given by itself. */
export function spellBySize(together: Growth, bySize: Record<string, Growth>): string {
  const each = Object.entries(bySize).filter((pair): pair is [string, GrowthClass] => pair[1] !== 'unknown');
  if (together === 'exponential' || each.some(([, growth]) => growth === 'exponential')) return 'exponential';
  const term = Object.fromEntries(each.map(([size, growth]) => [size, degreeOf(growth)]));
  const isWhole = each.length === Object.keys(bySize).length;
  if (isWhole && classOf(product(Object.values(term))) === together) return `Θ(${spellTerm(term)})`;
  const alone = (size: string): string => spellTerm({ [size]: term[size] });
  if (isWhole && each.every(([, growth]) => growth === together))
    return `Θ(${Object.keys(term).map(alone).join(' + ')})`;
  const parts = each.map(([size]) => `Θ(${alone(size)}) in ${size}`);
  const inAll = together === 'unknown' ? [] : [`Θ(${spellGrowth(together)}) in all together`];
  return [...parts, ...inAll].join(', ') || 'unknown';
}

/** Whether an exercise that names no sizes still writes its time bound in several letters, as `notation: { 'n^2': 'nW' }` does. */
export function isNotatedInSeveralSizes({ sizes, time, notation }: Exercise): boolean {
  const text = time.label ?? notation?.[time.growth] ?? '';
  const letters = [...new Set(text.replaceAll('log', '').match(/\p{L}/gu))];
  return !sizes && letters.length > 1 && parseBound(text, letters)?.growth === time.growth;
}

/** What a bound comes to at these values of the named sizes. */
export function workAt({ growth, terms }: Bound, sizes: Record<string, number>): number {
  if (!terms) return growthAt(growth, Math.max(1, ...Object.values(sizes)));
  const factor = ([name, { power, logs }]: [string, Degree]): number => {
    const size = Math.max(sizes[name], 1);
    return size ** power * growthAt('log n', size) ** logs;
  };
  const products = terms.map((term) => Object.entries(term).reduce((all, one) => all * factor(one), 1));
  return Math.ceil(products.reduce((sum, one) => sum + one));
}

/** What the time bound comes to on an input. */
export function workOf(exercise: Exercise, input: Input): number {
  const { sizes, time, parameters } = exercise;
  if (sizes && time.terms)
    return workAt(time, Object.fromEntries(Object.entries(sizes).map(([name, size]) => [name, size(...input)])));
  const size = sizeOf(exercise, input);
  const work = growthAt(time.growth, size);
  if (exercise.size || !parameters.some(({ type }) => type === 'number') || !isNotatedInSeveralSizes(exercise))
    return work;
  // One of the letters may be a number's value.
  const largest = Math.max(size, ...input.map((value) => (typeof value === 'number' ? Math.abs(value) : 0)));
  return Math.ceil((work / Math.max(size, 1)) * largest);
}
