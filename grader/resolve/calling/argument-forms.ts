// The ways to fill a function's parameters with the input, its sizes and blanks. Names only order them.
import type { CallForm, Slot } from '../../languages/call-form.ts';
import type { Callable, ParameterKind, Parameters } from '../../languages/language.ts';
import { allLists, isScalarType, repeat } from '../../model/exercise/inputs.ts';
import type { Exercise, Size } from '../../model/exercise/types.ts';

export type Arguments = Omit<CallForm, 'path'>;

type Role = 'input' | 'number' | 'blank';
/** The lower its cost, the more often students write it. */
type Costed<T> = { value: T; cost: number };

const MAX_PARAMETERS = 8;
const MAX_NUMBERS = 4;
const MAX_REORDERED = 4;
const MAX_BLANKS = 2;
const MAX_ROLE_LISTS = 8;
const MAX_FORMS = 300;

const NUMBER_NAME = /^[i-nr]\d?$|len|size|count|ind|idx|pos|start|end|left|right|^lo|^hi|prev|cur|last/i;
const BLANK_NAME = /mem|dp|cache|table|lookup|stor|map|hash/i;

const cheapest = <T>(options: Costed<T>[], most: number): Costed<T>[] =>
  options.toSorted((a, b) => a.cost - b.cost).slice(0, most);
const inOrder = <T>(values: T[]): Costed<T>[] => values.map((value, i) => ({ value, cost: i / 4 }));
const countOf = (roles: Role[], role: Role): number => roles.filter((one) => one === role).length;

function roleCost(role: Role, name: string, isLeading: boolean): number {
  const named: Role = BLANK_NAME.test(name) ? 'blank' : NUMBER_NAME.test(name) ? 'number' : 'input';
  const usual: Role = isLeading ? 'input' : 'number';
  return (role === named ? 0 : named === 'input' ? 1 : 2) + (role === usual ? 0 : 0.5);
}

/** A parameter, and what it can be given if it has a type. */
interface Wanted {
  name: string;
  kinds?: ParameterKind[];
}

const KINDS: Record<Exercise['parameters'][number]['type'], ParameterKind> = {
  string: 'text',
  number: 'number',
  boolean: 'boolean',
  'number[]': 'list',
  'number[][]': 'table',
  'string[]': 'texts',
};

function kindOfSlot(slot: Slot, { parameters }: Exercise): ParameterKind | undefined {
  if (slot.kind === 'input') return slot.asCharacters ? undefined : KINDS[parameters[slot.of].type];
  if (slot.kind === 'table') return slot.sizes.length > 1 ? 'table' : 'list';
  return slot.kind === 'object' || slot.kind === 'result-length' ? undefined : slot.kind === 'map' ? 'map' : 'number';
}

/** C has long written a boolean as a number. */
const takes = (kind: ParameterKind, given?: string): boolean =>
  kind === given || (kind === 'number' && given === 'boolean');

function fitsTypes(slots: Slot[], kinds: (ParameterKind[] | undefined)[], exercise: Exercise): boolean {
  return slots.every((slot, i) => kinds[i]?.some((kind) => takes(kind, kindOfSlot(slot, exercise))) ?? true);
}

export const hasInputTypes = ({ parameterKinds = [] }: Callable, exercise: Exercise): boolean =>
  fitsTypes(plainArguments(exercise).args, parameterKinds, exercise);

function mayPlay(role: Role, { kinds }: Wanted, { parameters }: Exercise): boolean {
  const fitting = {
    input: parameters.map(({ type }) => KINDS[type]),
    number: ['number'],
    blank: ['list', 'table', 'map'],
  };
  return kinds?.some((kind) => fitting[role].some((given) => takes(kind, given))) ?? true;
}

function roleLists(wanted: Wanted[], exercise: Exercise): Costed<Role[]>[] {
  const names = wanted.map(({ name }) => name);
  const inputs = exercise.parameters.length;
  const all = allLists<Role>(['input', 'number', 'blank'], names.length, names.length).filter(
    (roles) =>
      countOf(roles, 'input') === inputs &&
      countOf(roles, 'number') <= MAX_NUMBERS &&
      countOf(roles, 'blank') <= MAX_BLANKS &&
      roles.every((role, i) => mayPlay(role, wanted[i], exercise)),
  );
  const costOf = (roles: Role[]): number =>
    roles.reduce((sum, role, i) => sum + roleCost(role, names[i], i < inputs), 0);
  return cheapest(
    all.map((value) => ({ value, cost: costOf(value) })),
    MAX_ROLE_LISTS,
  );
}

/** A length that an input has. */
type Side = Omit<Size, 'plus'>;

function sidesOf({ parameters }: Exercise): Side[] {
  return parameters.flatMap(({ type }, of) =>
    isScalarType(type) ? [] : type === 'number[][]' ? [{ of }, { of, isWidth: true }] : [{ of }],
  );
}

/** Arguments of several types have no natural order, and their lengths are not alike. */
const isMixed = ({ parameters }: Exercise): boolean => parameters.some(({ type }) => type !== parameters[0].type);

/** Lengths, last indices and starting points. Where the sequences are alike, each gets the same one. */
function numberLists(count: number, exercise: Exercise): Costed<Slot[]>[] {
  const sequences = sidesOf(exercise);
  const sizes = (plus: number, sides = sequences): Slot[] => sides.map((side) => ({ kind: 'size', ...side, plus }));
  const constant = (value: number): Slot[] => [{ kind: 'constant', value }];
  const apart = isMixed(exercise) ? [0, -1].flatMap((plus) => sequences.map((side) => sizes(plus, [side]))) : [];
  const blocks = inOrder(
    sequences.length === 1
      ? [sizes(0), sizes(-1), constant(0), constant(1), constant(-1), constant(Number.NEGATIVE_INFINITY), sizes(-2)]
      : [sizes(0), ...apart, sizes(-1), sequences.flatMap(() => constant(0)), constant(0)],
  ).filter(({ value }) => value.length > 0);
  const lists = (left: number): Costed<Slot[]>[] =>
    left === 0
      ? [{ value: [], cost: 0 }]
      : blocks
          .filter(({ value }) => value.length <= left)
          .flatMap((block) =>
            lists(left - block.value.length).map(({ value, cost }) => ({
              value: [...block.value, ...value],
              cost: block.cost + cost + Number(value.includes(block.value[0])),
            })),
          );
  const all = lists(count);
  // As in (x, from, to, y, from, to).
  const bySequence = ({ value: [a, b, c, d], cost }: Costed<Slot[]>): Costed<Slot[]> => ({
    value: [a, c, b, d],
    cost: cost + 1,
  });
  return sequences.length === 2 && count === 4 ? [...all, ...all.map(bySequence)] : all;
}

/** An empty memo comes first: where it will do, it costs the least memory. */
function blanks(exercise: Exercise): Costed<Slot>[] {
  const numbers = exercise.parameters.flatMap(({ type }, of) => (type === 'number' ? { of } : []));
  const sides = [...sidesOf(exercise), ...numbers].map((side): Size => ({ ...side, plus: 1 }));
  const [first, ...others] = sides;
  const alike = sides.length === 1 ? [sides, [first, first]] : [sides];
  const shapes = isMixed(exercise)
    ? [...others.toReversed().map((side) => [first, side]), ...sides.map((side) => [side])]
    : alike;
  const tables = [-1, undefined, 0, null].flatMap((fill) =>
    shapes.map((sizes): Slot => ({ kind: 'table', sizes, fill })),
  );
  return inOrder<Slot>([{ kind: 'object' }, { kind: 'map' }, ...tables, { kind: 'table', sizes: [] }]);
}

function permutations(items: number[]): number[][] {
  return items.length < 2
    ? [items]
    : items.flatMap((item, i) => permutations(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));
}

/** Which argument each of the parameters that take the input gets. One that starts with the same letter is likelier. */
function inputOrders(takers: Wanted[], exercise: Exercise): Costed<number[]>[] {
  const { parameters } = exercise;
  const own = [...parameters.keys()];
  if (!isMixed(exercise) || own.length > MAX_REORDERED) return [{ value: own, cost: 0 }];
  const isUnlike = (of: number, i: number): boolean =>
    takers[i].name[0]?.toLowerCase() !== parameters[of].name[0].toLowerCase();
  return permutations(own).map((value, i) => ({ value, cost: i === 0 ? 0 : 0.25 + value.filter(isUnlike).length / 4 }));
}

function slotLists(wanted: Wanted[], exercise: Exercise): Slot[][] {
  const { parameters } = exercise;
  if (wanted.length > MAX_PARAMETERS) return [];
  const spellings = parameters.some(({ type }) => type === 'string') ? [false, true] : [false];
  const all = roleLists(wanted, exercise).flatMap(({ value: roles, cost }) => {
    const takers = wanted.filter((_, at) => roles[at] === 'input');
    const inputs = inputOrders(takers, exercise).flatMap((order) =>
      spellings.map((isSplit) => ({
        value: order.value.map(
          (of): Slot => ({ kind: 'input', of, asCharacters: isSplit && parameters[of].type === 'string' }),
        ),
        cost: order.cost + 3 * Number(isSplit),
      })),
    );
    const someBlanks = blanks(exercise).slice(0, roles.includes('blank') ? undefined : 1);
    return numberLists(countOf(roles, 'number'), exercise).flatMap((numbers) =>
      someBlanks.flatMap((blank) =>
        inputs.map((input): Costed<Slot[]> => {
          const slotAt = (role: Role, at: number): Slot =>
            role === 'blank' ? blank.value : { input, number: numbers }[role].value[countOf(roles.slice(0, at), role)];
          return { value: roles.map(slotAt), cost: cost + numbers.cost + blank.cost + input.cost };
        }),
      ),
    );
  });
  const kinds = wanted.map((one) => one.kinds);
  const typed = all.filter(({ value }) => fitsTypes(value, kinds, exercise));
  return cheapest(typed, MAX_FORMS).map(({ value }) => value);
}

export function plainArguments({ parameters }: Exercise): Arguments {
  return { args: parameters.map((_, of) => ({ kind: 'input', of })), constructorArity: 0 };
}

export const isInputAlone = ({ args, constructorArity, givesInstance, isAfterMain }: Arguments): boolean =>
  constructorArity === 0 &&
  !givesInstance &&
  !isAfterMain &&
  args.every((slot, at) => slot.kind === 'input' && slot.of === at && !slot.asCharacters);

const firstOf = ({ parameterNames, parameterKinds }: Parameters, count: number): Wanted[] =>
  repeat(count, (i) => ({ name: parameterNames[i] ?? '', kinds: parameterKinds?.[i] }));
const required = (list: Parameters): Wanted[] => firstOf(list, list.parameters);

/** Each fills every parameter that has no default, and no other. The likeliest comes first. */
export function argumentForms(callee: Callable, exercise: Exercise): Arguments[] {
  const inputs = exercise.parameters.length;
  const { instance = { parameters: 0, parameterNames: [] } } = callee;
  const own =
    callee.takesMore && callee.parameters < inputs && instance.parameterNames.length < inputs
      ? repeat(inputs, () => ({ name: '' }))
      : required(callee);
  const first =
    own.length + instance.parameters < inputs
      ? firstOf(instance, Math.min(inputs, instance.parameterNames.length))
      : required(instance);
  const shared = slotLists([...first, ...own], exercise).map((args) => ({ args, constructorArity: first.length }));
  // The constructor and the method may each take the input.
  const twice = (first.length === inputs ? slotLists(own, exercise) : []).map((args) => ({
    args: [...plainArguments(exercise).args, ...args],
    constructorArity: inputs,
  }));
  const alone = [...twice, ...shared];
  // `main` may wait for input, and then it sets up nothing.
  const forms = callee.isPreparedByMain ? alone.flatMap((form) => [{ ...form, isAfterMain: true }, form]) : alone;
  return callee.instance
    ? [...forms, ...forms.slice(0, MAX_ROLE_LISTS).map((form) => ({ ...form, givesInstance: true }))]
    : forms;
}
