import type { Growth, GrowthClass } from './growth.ts';

/** An argument that has a length. */
export type Sequence = string | number[] | number[][] | string[];
export type Argument = Sequence | number | boolean;

export const VALUE_TYPES = ['number', 'boolean', 'string', 'number[]', 'number[][]', 'string[]'] as const;
export type ValueType = (typeof VALUE_TYPES)[number];

/** The arguments of one call. */
export type Input = Argument[];

/** Groups of cases, in the order in which they are reported. The ladders for growth stand apart. */
export const GROUPS = ['examples', 'empty', 'edge', 'tiny', 'small', 'medium', 'large'] as const;
export type Group = (typeof GROUPS)[number];

/** What points are split over: the groups of cases, the bounds, and the technique where one is asked for. */
export type Part = Group | 'time' | 'space' | 'technique';

/** A place in a submission. `file` is relative to its folder, with forward slashes. */
export interface Location {
  file: string;
  line: number;
  /** In a notebook: the cell, counting all of them from 1. `line` is then within it. */
  cell?: number;
}

/** A seeded stream. Generators draw from nothing else, so that a seed gives the same cases everywhere. */
export interface Random {
  /** An integer from `low` to `high`, both included. */
  int(low: number, high: number): number;
  pick<T>(items: ArrayLike<T>): T;
  string(length: number, alphabet: string): string;
  list(length: number, low: number, high: number): number[];
}

export type Check =
  | { status: 'right' }
  /** `reason` completes "the answer is ...", such as "not a subsequence of x". */
  | { status: 'wrong'; reason?: string }
  /** A valid answer that is better than the stored optimum: the grader is at fault. */
  | { status: 'beats-reference' };

export interface Bound {
  growth: GrowthClass;
  /** How to write the bound, where the exercise's notation does not say it, such as `min(m, n)`. */
  label?: string;
  /** For space: families on which it must not grow at all, because they hold the deciding size still. */
  flatOn?: string[];
  /** Of a bound in named sizes: the products that it adds up. `growth` is then its class as all sizes grow together. */
  terms?: Term[];
}

/** For each size in a product, its power and the power of its logarithm. */
export type Term = Record<string, { power: number; logs: number }>;

/** Inputs of one shape at growing sizes. */
export interface Family<I extends Input = Input> {
  make(size: number, random: Random): I;
  /** What it is measured for. Default: both. */
  measures?: 'time' | 'space' | 'both';
  /** Default: the ladder's. */
  sizes?: number[];
  /** The one named size that grows on it, while the others stand still. */
  grows?: string;
}

/** Inputs of one shape at any values of the named sizes. */
export interface SizedFamily<I extends Input = Input> {
  at(sizes: Record<string, number>, random: Random): I;
}

export interface Ladder<I extends Input = Input> {
  /** At least six sizes, each about twice the last. The later ones run only while the class is unclear. */
  sizes: number[];
  /** Sizes in between, which run only to tell whether code that stops finishing is exponential. */
  fineSizes?: number[];
  families: Record<string, Family<I>>;
}

/** What a submission did on one input. */
export interface Observation<I extends Input = Input> {
  input: I;
  expected: number;
  right: boolean;
  /** What it returned, with typed arrays as arrays. Undefined if it did not return. */
  answer: unknown;
  /** The optimal value as it states it beside a sequence, if it does. */
  claim?: number;
  /** Why it did not return. */
  stopped?: 'threw' | 'steps' | 'memory' | 'backstop';
}

/** An array that the submission indexed during a call, as it stood afterwards. */
export interface SeenTable {
  cells: unknown[];
  /** Every row is one and the same array. */
  sharedRows: boolean;
  declared?: Location;
  /** Where it was indexed with -1. */
  readBeforeStart?: Location;
}

/** Something that is true of some inputs. `expected` is the optimal value. */
export type Trait<I extends Input = Input> = (input: I, expected: number) => boolean;

/** A submission's behaviour. Its text is left out on purpose: a mistake is named for what the code does. */
export interface Evidence<I extends Input = Input> {
  /** Every case that ran, small ones first. */
  observations: Observation<I>[];
  /** The wrong answers and throws among them. */
  failures: Observation<I>[];
  /** The failure that the report shows, which is the first of `failures`. A mistake must explain this very one. */
  shown?: Observation<I>;
  /** The answers are right, and the steps grow exponentially through recursion. */
  exponentialRecursion: boolean;
  /** How its steps and its memory grow, which tells a table from a method that has none. */
  growth: { time: Growth; space: Growth };
  /** Runs the submission on one more input, under a small step budget. */
  probe(input: I): Promise<Observation<I>>;
  /** Whether it fails as in `shown` on many short inputs that have the trait, and on none as long that lack it. */
  failsOnlyWith(trait: Trait<I>): Promise<boolean>;
  tables(input: I): Promise<SeenTable[]>;
}

export type Finding = boolean | Location;

export interface Mistake<I extends Input = Input> {
  id: string;
  /** What is happening, and a nudge toward the idea. */
  message: string;
  /** It is one small fault in the right method, and `shows` proves that from the answers. Such code earns credit. */
  isSlip?: boolean;
  /** True only on strong evidence: a false name is worse than none. */
  shows(evidence: Evidence<I>): Finding | Promise<Finding>;
}

/** What one cell of a table should hold. */
export interface ExpectedCell {
  at: number[];
  value: number;
  /** Completes "It should hold 3, ...". */
  because: string;
}

export interface DrawnCell {
  text: string;
  /** Where the value came from. */
  arrow?: '↖' | '↑' | '←';
  /** It lies on the traceback. */
  marked?: boolean;
}

export interface Grid {
  title: string;
  columns: string[];
  rows: { label: string; cells: DrawnCell[] }[];
}

export interface Drawing {
  grids: Grid[];
  notes: string[];
}

/** The length of the argument at index `of`, or its value if it is a number, with `plus` added. */
export interface Size {
  of: number;
  /** The length of a grid's rows, in place of their count. */
  isWidth?: boolean;
  plus: number;
}

/** One way to write an input for a program that reads it. */
export interface Layout<I extends Input = Input> {
  /** Completes "It reads ...". */
  description: string;
  /** The values on each line. */
  lines(...input: I): (string | number)[][];
  /** What stands between them. Default: a space. */
  separator?: string;
  /** It cannot write this input so that the values can be told apart. */
  garbles?(...input: I): boolean;
  /** Each text is written as a list: of its letters, or of their codes. */
  spelling?: 'letters' | 'codes';
}

/** Turns another spelling of the answer, or a table of choices that fixes it, into the answer. It solves nothing. */
export interface Decoder<I extends Input = Input> {
  /** Completes "The answer is ...". */
  description: string;
  /** `text` is an answer that is returned or printed, and `printed` only one that is printed. */
  from: 'text' | 'printed' | 'table';
  /** `value` may be anything. */
  decode(value: unknown, input: I): unknown;
}

/** What is particular to a problem in how students take its input and give its answer. */
export interface Conventions<I extends Input = Input> {
  /** The first is the standard one. Those that follow from the parameters' types are tried after them. */
  layouts?: Layout<I>[];
  /** The cells of a returned table that may hold the answer, each as a list of indices. */
  cells?: (number | Size)[][];
  decoders?: Decoder<I>[];
}

export interface InputLimits {
  /** The length of the shortest argument. */
  minSize?: number;
  /** The length of the longest argument. */
  maxSize?: number;
  minValue?: number;
  /** The largest number. Without `minValue`, it is how far from 0 a number may be. */
  maxValue?: number;
  /** The letters that a text may hold. */
  alphabet?: string;
}

/** A parameter, or a part of an output, with what says how long it is. */
export interface Field extends Pick<InputLimits, 'minSize' | 'maxSize'> {
  name: string;
  type: ValueType;
  sameSizeAs?: string;
}

/** One thing on a line of a template. `of` is the index of a field. A line of elements is repeated for each index. */
export type Item =
  | { kind: 'word'; text: string }
  | { kind: 'value'; of: number }
  | ({ kind: 'size' } & Size)
  | { kind: 'element'; of: number; plus: number };

export type Template = Item[][];

/** How many tests one run of a program is given, and how it learns that they have ended. */
export type Tests = 'one' | 'counted' | 'until-end' | 'until-zero';

/** What a course demands of a whole program. Each part that is given is binding, and the rest is found by running. */
export interface Format {
  stdin?: Layout;
  tests: Tests;
  stdout?: Template;
}

export interface WrittenExample {
  input: Input;
  answer?: unknown;
}

/** A checker for a kind of problem that has several best answers. */
export interface Checker {
  /** The type that some parameter must have. */
  takes?: ValueType;
  returns: ValueType[];
  /** The best value is the least. */
  isCost?: boolean;
  /** The length or cost of an answer of the right type, or a phrase that completes "the answer is ...". */
  value(answer: unknown, input: Input, names: string[]): number | string;
}

export interface Exercise<I extends Input = Input> {
  /** Lower-case words joined by hyphens. */
  id: string;
  title: string;
  functionName: string;
  /** Other names that students give the function, tested against the name in lower case without `_`, best first. */
  usualNames?: RegExp[];
  /** Names that usually mean another problem, and mean this one in a file that is named for it. */
  ambiguousNames?: RegExp;
  /** Exercises on one problem share it, so that `lcs` returning a number is taken for `lcs-length`. */
  problem?: string;
  parameters: { name: string; type: ValueType }[];
  returns: ValueType;
  statement: string;
  /** The constraints in words, and as a test that every generated or shrunk input must pass. */
  constraints: {
    text: string[];
    allow(...input: I): boolean;
    /** The words where an assignment sets lower limits. Default: a sentence is added to `text`. */
    textWithin?(limits: InputLimits): string[];
    /** An exercise that gives its limits, and its constraints under others, lets an assignment raise them too. */
    limits?: InputLimits;
    within?(limits: InputLimits): Exercise<I>['constraints'];
  };
  /** `value` is the optimal value where that is not the answer's length, and a set format prints it. */
  examples: { input: I; answer: unknown; value?: number }[];
  /** Inputs for each group. Inputs with an empty argument belong in `empty` alone. */
  generators: Partial<Record<Exclude<Group, 'examples'>, (random: Random) => I[]>>;
  ladder: Ladder<I>;
  /** The n of the growth classes. Default: the length of the longest argument. */
  size?(...input: I): number;
  /** For bounds in more than one size, such as n and W: how to read each from an input. */
  sizes?: Record<string, (...input: I) => number>;
  /** Judges an answer, which may be any value. `expected` is the optimal length or cost. */
  check(answer: unknown, expected: number, input: I, solution?: unknown): Check;
  /** `check` needs the reference's whole answer as its `solution`, so the cases hold that too. */
  needsSolution?: boolean;
  /** Right answers differ in length, so a number that is stated beside one need not be `expected`. */
  takesNoClaim?: boolean;
  /** Whether a solution may meet a value beyond 32 bits on the way. Default: whether the answer is one. */
  passesInt32?(...input: I): boolean;
  time: Bound;
  /** Space is always measured, and graded if there is a bound. */
  space?: Bound;
  /** The whole table at the largest input. If a space bound rules it out, so it does a fixed buffer of a byte for each cell. */
  fullTable?: { growth: GrowthClass; cells: number };
  notation?: Partial<Record<GrowthClass, string>>;
  /** The work must be done by recursion, which must branch if there is a `fullTable`. */
  technique?: 'recursion';
  conventions?: Conventions<I>;
  format?: Format;
  /** Tried in order; the first that shows is named. */
  mistakes?: Mistake<I>[];
  /** Each usual way to lay out the table, with its cells in the order in which they depend on each other. */
  recurrence?(...input: I): ExpectedCell[][];
  /** The table for `grade explain`. */
  draw?(...input: I): Drawing;
}

/** An exercise as its author writes it. `O` is what the reference's optimum is: `boolean` where the answer is one. */
export interface Definition<I extends Input = Input, O extends number | boolean = number>
  extends Omit<Exercise<I>, 'check' | 'time' | 'space' | 'ladder'> {
  check(answer: unknown, expected: O, input: I): Check;
  /** With `sizes`, a bound may be written in their names, such as `'n * W'`, `'m + n'` or `'n^2 * log W'`. */
  time: Bound | string;
  space?: Bound | string;
  ladder: Omit<Ladder<I>, 'families'> & { families: Record<string, Family<I> | SizedFamily<I>> };
}

/** What the `reference.ts` beside an exercise provides. It stays out of every handout. */
export interface Reference {
  solve(...input: Input): unknown;
  optimum(...input: Input): number;
  bruteForce?(...input: Input): number;
  /** Is told of inputs that are about to be solved, where solving many at once is quicker. */
  prepare?(inputs: Input[]): void;
}

/** An exercise with whatever is at hand for it. */
export interface KnownExercise {
  exercise: Exercise;
  reference?: Reference;
  /** Where a custom exercise was loaded from. */
  folder?: string;
  /** The limits that an assignment gave it. They are there whenever it has changed the inputs, for which the package then has no cases. */
  inputLimits?: InputLimits;
  /** The instructor's own inputs, which only hidden sets hold. */
  secrets?(): Input[];
  /** A sentence for each of the instructor's tests that is unsound or that the reference disagrees with. Without `isAll`, only the examples. */
  contradictions?(isAll: boolean): string[];
  /** Its own defaults for the weights. */
  weights?: Partial<Record<Part, number>>;
  /** The names of the instructor's programs that grading runs. */
  programs?: string[];
}
