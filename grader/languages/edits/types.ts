// An edit is one small change to a program. It may mend wrong code, or make a mutant of right code.

export interface Span {
  from: number;
  to: number;
}

/** New code for one expression or statement. */
export interface Change extends Span {
  /** An `effect` is an expression that stands for a statement, as in a loop's head. An empty `statement` is an insertion. */
  form: 'expression' | 'statement' | 'effect';
  code: string;
  /** A sentence that says which variable it is about, where the name of the mistake needs that. */
  subject?: string;
}

export interface Edit {
  kind: string;
  /** There are several where one slip shows in several places, as in both sizes of a table. They do not overlap. */
  changes: Change[];
}

/** Code, and the test under which it runs. */
export type Alternative = [test: string, code: string];

/** What the table of edits needs to know of a language. */
export interface EditSyntax {
  /** The names of the parser's nodes, with spaces between them. */
  nodes: {
    /** The statements that declare nothing and hold no other, but for those that return. */
    simple: string;
    returns: string;
    /** What must stay as it is written, such as a constant that the compiler needs. */
    frozen?: string;
  };
  /** Variables have declared types, so an edit must keep them. */
  isTyped?: boolean;
  /** A block is its indentation. */
  isIndented?: boolean;
  /** Its child does not start afresh for each variant, since a load is costly. */
  keepsState?: boolean;
  or: string;
  /** The largest and the least value of a type. `text` is the file's. */
  infinities(type: string, text: string): [string, string];
  /** A test for an empty sequence or a count of 0, if a parameter of this type can be one. */
  isEmpty(name: string, type: string): string | undefined;
  /** The answers to empty input that a function of this type might give. */
  emptyAnswers(type: string): string[];
  /** Gives a table that repeats one row with rows of its own. Any other code comes back as it is. */
  withOwnRows?(code: string): string;
  /** Where memory starts with no value: a statement that fills an array with 0. `text` is the file's. */
  clearing?(name: string, text: string): string;
  /** The same allocation with its memory set to 0, if this code is one that leaves it unset. */
  cleared?(code: string): string | undefined;
  /** The first elements of a sequence, where an expression can give them. */
  prefixOf?(code: string, length: number): string;
  /** An expression for `Calls.variant`. Each file of a program has another number. */
  variant(file: number): string;
  /** It goes after the last line of a file that reads the variant. */
  after?(file: number): string;
  /** Makes a statement of an expression, where not every expression is one. */
  effect?(code: string, file: number): string;
  /** It goes before a parenthesis that starts a statement, which would otherwise continue the line above. */
  beforeParenthesis?: string;
  /** The file that is read as this text, where the two differ. */
  saved?(name: string, text: string): string;
}
