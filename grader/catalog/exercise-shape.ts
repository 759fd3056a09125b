import { GROWTH_CLASSES } from '../model/exercise/growth.ts';
import { parseBound } from '../model/exercise/sizes.ts';
import { type Definition, GROUPS, VALUE_TYPES } from '../model/exercise/types.ts';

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
    sizes,
  } = value as Partial<Definition>;
  const isType = (type: unknown): boolean => VALUE_TYPES.some((known) => known === type);
  const isSized = (family: object): boolean => 'at' in family && isFunction(family.at) && sizes !== undefined;
  const names = Object.keys(sizes ?? { n: 0 }).filter((name) => /^\p{L}+$/u.test(name));
  const classes = GROWTH_CLASSES.join(', ');
  const families = Object.values(ladder?.families ?? {});
  const boundRule = (field: string, bound: Definition['space']): [boolean, string] =>
    typeof bound === 'string'
      ? [
          parseBound(bound, names) !== undefined,
          `${field} must be a sum of products of ${names.join(' and ')}, their powers and logarithms, that comes to one of ${classes}`,
        ]
      : [GROWTH_CLASSES.some((growth) => growth === bound?.growth), `${field}.growth must be one of ${classes}`];
  const rules: [isKept: boolean, rule: string][] = [
    [/^[a-z0-9]+(-[a-z0-9]+)*$/.test(id ?? '') && id !== 'manifest', 'id must be lower-case words joined by hyphens'],
    [isText(title), 'title must be text'],
    [/^[A-Za-z_$][\w$]*$/.test(functionName ?? ''), 'functionName must be a name that a function can have'],
    [
      isListOf(parameters, ({ name, type }) => isText(name) && isType(type)),
      `parameters must list { name, type }, with one of the types ${VALUE_TYPES.join(', ')}`,
    ],
    [isType(returns), `returns must be one of ${VALUE_TYPES.join(', ')}`],
    [
      sizes === undefined || (isListOf(Object.values(sizes), isFunction) && names.length === Object.keys(sizes).length),
      'sizes must hold a function of the input for each name, and a name must be letters',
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
      isListOf(
        families,
        (family) => typeof family === 'object' && ('make' in family ? isFunction(family.make) : isSized(family)),
      ) && families.some((family) => 'at' in family || ((family.measures ?? 'both') === 'both' && !family.grows)),
      'ladder.families must hold at least one { make(size, random) }, or with `sizes` one { at(sizes, random) }',
    ],
    [
      names.length < 2 || families.some((family) => 'at' in Object(family)),
      'with two sizes, ladder.families must hold a { at(sizes, random) }, so that each can grow alone',
    ],
    [isFunction(check), 'check must be a function, such as checkNumber'],
    boundRule('time', time),
    ...(space === undefined ? [] : [boundRule('space', space)]),
  ];
  return rules.find(([isKept]) => !isKept)?.[1];
}
