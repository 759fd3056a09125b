import { GROWTH_CLASSES } from '../exercise/growth.ts';
import { type Exercise, GROUPS } from '../exercise/types.ts';

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
const isFunction = (value: unknown): boolean => typeof value === 'function';
const isListOf = <T>(value: T[] | undefined, test: (item: T, index: number) => unknown, least = 1): boolean =>
  Array.isArray(value) &&
  value.length >= least &&
  value.every((item, i) => item !== null && item !== undefined && test(item, i));

/** Types are stripped, not checked, so what the grader relies on is checked here. Gives the first fault as a phrase. */
export function shapeProblem(value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null) return 'it must have `export default defineExercise({ ... })`';
  const {
    id,
    title,
    functionName,
    parameters,
    returns,
    statement,
    constraints,
    examples,
    generators,
    ladder,
    check,
    time,
    space,
  } = value as Partial<Exercise>;
  const classes = GROWTH_CLASSES.join(', ');
  const families = Object.values(ladder?.families ?? {});
  const rules: [isKept: boolean, rule: string][] = [
    [/^[a-z0-9]+(-[a-z0-9]+)*$/.test(id ?? '') && id !== 'manifest', 'id must be lower-case words joined by hyphens'],
    [isText(title), 'title must be text'],
    [/^[A-Za-z_$][\w$]*$/.test(functionName ?? ''), 'functionName must be a name that a function can have'],
    [
      isListOf(parameters, ({ name, type }) => isText(name) && ['string', 'number', 'number[]'].includes(type)),
      'parameters must list { name, type }, with the type string, number or number[]',
    ],
    [
      ['number', 'string', 'number[]', 'number[][]'].includes(returns ?? ''),
      'returns must be number, string, number[] or number[][]',
    ],
    [isText(statement), 'statement must be text'],
    [
      isListOf(constraints?.text, isText) && isFunction(constraints?.allow),
      'constraints must have a list `text` and a function `allow`',
    ],
    [
      isListOf(examples, ({ input }) => Array.isArray(input)),
      'examples must list at least one { input, answer }, with the arguments as an array',
    ],
    [
      generators !== undefined &&
        Object.entries(generators).every(
          ([group, make]) => GROUPS.slice(1).some((known) => known === group) && isFunction(make),
        ),
      `generators must hold a function for any of ${GROUPS.slice(1).join(', ')}`,
    ],
    [
      isListOf(
        ladder?.sizes,
        (size, i) =>
          Number.isInteger(size) &&
          size >= (i === 0 ? 1 : 1.8 * (ladder?.sizes[i - 1] ?? 0)) &&
          (i === 0 || size <= 2.2 * (ladder?.sizes[i - 1] ?? 0)),
        6,
      ),
      'ladder.sizes must list at least six whole numbers, each about twice the last',
    ],
    [
      isListOf(families, ({ make }) => isFunction(make)) &&
        families.some(({ measures = 'both' }) => measures === 'both'),
      'ladder.families must hold at least one { make(size, random) }',
    ],
    [isFunction(check), 'check must be a function, such as checkNumber'],
    [GROWTH_CLASSES.some((growth) => growth === time?.growth), `time.growth must be one of ${classes}`],
    [
      space === undefined || GROWTH_CLASSES.some((growth) => growth === space?.growth),
      `space.growth must be one of ${classes}`,
    ],
  ];
  return rules.find(([isKept]) => !isKept)?.[1];
}
