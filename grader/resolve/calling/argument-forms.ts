// The ways to fill a function's parameters. The file's own call decides, then the parameters' names, and then a guess.

import type { CallForm, Slot } from '../../languages/call-form.ts';
import type { WrittenArgument } from '../../languages/drivers/types.ts';
import type { Callable, Feature, Parameters } from '../../languages/language.ts';
import { distinct, isScalarType, lengthOf, repeat, sizeOf } from '../../model/exercise/inputs.ts';
import type { Exercise } from '../../model/exercise/types.ts';
import { countOf, fitsType, MAX_ROLE_LISTS, type Parameter, type Role, roleByName, roleLists } from './roles.ts';
import { blanks, type Costed, isMixed, numberLists } from './slots.ts';

export interface ArgumentForm extends Omit<CallForm, 'path'> {
  /** The code's own text says what each number in the call is, and that the input goes where it does. */
  isStated?: boolean;
}

const MAX_PARAMETERS = 8;
const MAX_REORDERED = 4;
const MAX_FORMS = 300;

/** A parameter with such a name is never given a last index. */
const SAYS_LENGTH = /len|size|count/i;
const USUALLY_LENGTH = /^([mnl]\d?|[mn]_?[a-z])$|len|size|^num|rows|col(umn)?s/i;

function permutations(items: number[]): number[][] {
  return items.length < 2
    ? [items]
    : items.flatMap((item, i) => permutations(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));
}

/** Which argument each of the parameters that take the input gets. One that starts with the same letter is likelier. */
function inputOrders(takers: Parameter[], exercise: Exercise): Costed<number[]>[] {
  const { parameters } = exercise;
  const own = [...parameters.keys()];
  if (!isMixed(exercise) || own.length > MAX_REORDERED) return [{ value: own, cost: 0 }];
  const isUnlike = (of: number, i: number): boolean =>
    takers[i].name[0]?.toLowerCase() !== parameters[of].name[0].toLowerCase();
  return permutations(own).map((value, i) => ({ value, cost: i === 0 ? 0 : 0.25 + value.filter(isUnlike).length / 4 }));
}

function inputLists(takers: Parameter[], exercise: Exercise): Costed<Slot[]>[] {
  const { parameters } = exercise;
  const spellings = parameters.some(({ type }) => type === 'string') ? (['characters', 'codes'] as const) : [];
  return inputOrders(takers, exercise).flatMap(({ value, cost }) =>
    [undefined, ...spellings].map((as) => ({
      value: value.map((of): Slot => ({ kind: 'input', of, ...(as && parameters[of].type === 'string' && { as }) })),
      cost: cost + (as ? 3 : 0),
    })),
  );
}

/** Undefined where the call does not say which number the parameter gets. */
function writtenNumber({ name, written }: Parameter, slots: Slot[]): Slot | undefined {
  if (written?.kind === 'constant') {
    // Any other number may have been worked out from the demo's input.
    const isStart = written.value <= 1 && written.value >= -1;
    return (isStart || written.value === Number.NEGATIVE_INFINITY) && !USUALLY_LENGTH.test(name) ? written : undefined;
  }
  const measured = written?.kind === 'size' ? slots[written.of] : undefined;
  if (written?.kind !== 'size' || measured?.kind !== 'input') return undefined;
  return { kind: 'size', of: measured.of, plus: written.plus };
}

function asWritten(slots: Slot[], wanted: Parameter[]): Slot[] {
  return slots.map((slot, i) => {
    const { written } = wanted[i];
    if (slot.kind === 'size' || slot.kind === 'constant') return writtenNumber(wanted[i], slots) ?? slot;
    const fill = written?.kind === 'table' ? written.fill : undefined;
    return slot.kind === 'table' && Number.isFinite(fill) ? { ...slot, fill } : slot;
  });
}

/** A length, or the exercise's own size where that differs from it, as a number of matrices does. */
function isLength(slot: Slot, exercise: Exercise): boolean {
  const [{ input }] = exercise.examples;
  return slot.kind === 'size' && (slot.plus === 0 || lengthOf(input[slot.of]) + slot.plus === sizeOf(exercise, input));
}

function formsFor(wanted: Parameter[], exercise: Exercise): Pick<ArgumentForm, 'args' | 'isStated'>[] {
  if (wanted.length > MAX_PARAMETERS) return [];
  const all = roleLists(wanted, exercise).flatMap(({ value: roles, cost }) => {
    const inputs = inputLists(
      wanted.filter((_, at) => roles[at] === 'input'),
      exercise,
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
  const isAllowed = (slot: Slot, i: number, slots: Slot[]): boolean =>
    slot.kind !== 'size' ||
    !SAYS_LENGTH.test(wanted[i].name) ||
    isLength(slot, exercise) ||
    writtenNumber(wanted[i], slots) !== undefined;
  const isStated = (slot: Slot, i: number, slots: Slot[]): boolean => {
    const { name, written } = wanted[i];
    if (slot.kind === 'input') {
      const asked = exercise.parameters[slot.of];
      return (
        isScalarType(asked.type) ||
        name === asked.name ||
        written?.kind === 'literal' ||
        wanted[i].kinds !== undefined ||
        roleByName(name) === 'input'
      );
    }
    if (slot.kind !== 'size' && slot.kind !== 'constant')
      return (
        written?.kind === 'table' ||
        written?.kind === 'map' ||
        wanted[i].kinds !== undefined ||
        roleByName(name) === 'blank'
      );
    return writtenNumber(wanted[i], slots) !== undefined || (USUALLY_LENGTH.test(name) && isLength(slot, exercise));
  };
  const typed = all
    .filter(({ value }) => value.every((slot, i) => fitsType(slot, wanted[i], exercise)))
    .sort((a, b) => a.cost - b.cost)
    .map(({ value }) => asWritten(value, wanted))
    .filter((slots) => slots.every(isAllowed));
  return distinct(typed, (slots) => slots)
    .slice(0, MAX_FORMS)
    .map((args) => ({ args, isStated: args.every(isStated) }));
}

export function plainArguments({ parameters }: Exercise): ArgumentForm {
  return { args: parameters.map((_, of) => ({ kind: 'input', of })), constructorArity: 0, isStated: true };
}

export const isInputAlone = ({ args, constructorArity, givesInstance, isAfterMain, before }: ArgumentForm): boolean =>
  constructorArity === 0 &&
  !givesInstance &&
  !isAfterMain &&
  !before &&
  args.every((slot, at) => slot.kind === 'input' && slot.of === at && !slot.as);

/** What a language must support in order to make the call. */
export function featuresOf({ args, constructorArity, before, givesInstance, isAfterMain }: ArgumentForm): Feature[] {
  const needs: [Feature, unknown][] = [
    ['blanks', args.some(({ kind }) => kind === 'table' || kind === 'map' || kind === 'object')],
    ['instances', constructorArity > 0 || before || givesInstance],
    ['after-main', isAfterMain],
  ];
  return needs.flatMap(([feature, isNeeded]) => (isNeeded ? feature : []));
}

const firstOf = ({ parameterNames, parameterKinds }: Parameters, count: number): Parameter[] =>
  repeat(count, (i) => ({ name: parameterNames[i] ?? '', kinds: parameterKinds?.[i] }));
const required = (list: Parameters): Parameter[] => firstOf(list, list.parameters);

/** A function that returns a pointer may say through its last parameter how many elements lie there. */
const givesLengthBack = ({ resultType = '', parameterTypes = [], parameterNames }: Callable): boolean =>
  resultType.includes('*') &&
  /[*&]$/.test(parameterTypes.at(-1) ?? '') &&
  SAYS_LENGTH.test(parameterNames.at(-1) ?? '');

/** Whether the function takes the exercise's input, and needs no more. */
export function takesInputAlone(callee: Callable, exercise: Exercise): boolean {
  const { parameters, takesMore, isConstructor, instance } = callee;
  const { args } = plainArguments(exercise);
  const isEnough = parameters === args.length || (parameters < args.length && takesMore);
  const fitsTypes = firstOf(callee, args.length).every((parameter, i) => fitsType(args[i], parameter, exercise));
  return isEnough && fitsTypes && !isConstructor && !instance?.parameters;
}

/**
 * Each form fills every parameter that has no default, and no other. The likeliest comes first. `written` is what one of
 * the file's own calls passes, and `setUps` are methods that may have to run on the instance first.
 */
export function argumentForms(
  callee: Callable,
  exercise: Exercise,
  written: WrittenArgument[] = [],
  setUps: string[] = [],
): ArgumentForm[] {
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
  const wanted = first.length > 0 ? [...first, ...own] : own.map((one, i) => ({ ...one, written: written[i] }));
  const withResultLength = (givesLengthBack(callee) ? formsFor(wanted.slice(0, -1), exercise) : []).map((form) => ({
    ...form,
    args: [...form.args, { kind: 'result-length' as const }],
  }));
  const shared = [...withResultLength, ...formsFor(wanted, exercise)].map((form) => ({
    ...form,
    constructorArity: first.length,
  }));
  // The constructor and the method may each take the input.
  const twice = (first.length === inputs ? formsFor(own, exercise) : []).map((form) => ({
    ...form,
    args: [...plainArguments(exercise).args, ...form.args],
    constructorArity: inputs,
  }));
  const alone: ArgumentForm[] = [...twice, ...shared];
  // `main` may wait for input, and then it sets up nothing.
  const forms = callee.isPreparedByMain ? alone.flatMap((form) => [{ ...form, isAfterMain: true }, form]) : alone;
  if (!callee.instance) return forms;
  const extras = [...setUps.map((name) => ({ before: [name] })), { givesInstance: true }];
  const guesses = extras.flatMap((extra) =>
    forms.slice(0, MAX_ROLE_LISTS).map((form) => ({ ...form, ...extra, isStated: false })),
  );
  return [...forms, ...guesses];
}
