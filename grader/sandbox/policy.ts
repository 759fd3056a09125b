// The numbers that the children share. Every load request carries them, so that no child keeps a copy.

export const POLICY = {
  /**
   * Code is loaded afresh after this many steps, since a global cache is right but would keep every case. State that
   * is wrong shows long before this.
   */
  stepsBetweenStarts: 100_000,
  /**
   * Calls may nest this deep, which a recursion over the longest input needs. A child whose engine has a lower limit
   * of its own keeps to that.
   */
  maxCallDepth: 60_000,
  /** This many characters of what a call prints are kept, which is as much as a student will read. */
  maxOutput: 2000,
  /** A program may ask this often for input that has ended, as one does that fills an array of a fixed size. */
  maxReadsAtEnd: 2000,
  /** An error's message is cut to this many characters, since it may quote a whole table. */
  maxErrorLength: 400,
  /**
   * Work on a text is free up to this length. Keys such as "120,345" grow with the digits of n, and every memo would
   * otherwise seem to gain a logarithm.
   */
  freeCharacters: 32,
  /** Further characters cost one step for this many, since a processor handles several at once. */
  charactersPerStep: 16,
  /**
   * One built-in is blamed for a spent budget only above this many steps, since any small one may happen to come
   * last.
   */
  minBulkSteps: 2 ** 20,
  /** Code that runs out of steps while it holds this share of the memory limit is hoarding, and not just looping. */
  hoardShare: 1 / 4,
  /** A hoard is also larger than this, so that under a low limit an ordinary table is not taken for one. */
  minHoardBytes: 2 ** 25,
  /** A busy child writes a line this often, so that the parent can tell it from one that hangs. */
  heartbeatSeconds: 0.05,
  /** A load gets this many budgets in all, so that many statements that loop cannot hold it up. */
  budgetsPerLoad: 4,
  /** This many top-level statements that throw are reported, since one fault can fail all that follow it. */
  maxReportedStatements: 20,
  /** A file offers at most this many functions, which bounds the list for generated code. */
  maxFunctions: 1000,
  /** Lists and objects are sent to this depth, which holds a table of pairs within a result, and ends a cycle. */
  maxValueDepth: 4,
  /** This many fields of an object are sent, since one with more is a memo and not a result. */
  maxFields: 12,
  /**
   * A field's name, or the label of a value that is not sent, is cut to this length, since it is shown within a line.
   */
  maxLabelLength: 60,
  /** An integer is written out only up to this many bits, so that its digits fit in a label. */
  maxIntegerBits: 190,
  /** This many of a call's tables are shown to a diagnosis, since recursion may make one in every call. */
  maxTables: 24,
  /** This many rows and columns of a table are shown, since one of a fixed size may be far larger than the input. */
  tableCorner: 66,
  /** A table that is shown has at most this many elements and characters, since its cells may be texts or lists. */
  maxTableSize: 50_000,
  /** This many of the texts that a call uses as keys are shown, which covers the memo of a short input. */
  maxKeys: 4000,
};

export type Policy = typeof POLICY;
