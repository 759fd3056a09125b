const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** A value of which only a description came across, such as `[Function]`. */
export class Opaque {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  [INSPECT](): string {
    return this.text;
  }
}

/** Goes by a shared symbol, because the command and the library are bundled apart and each holds the class. */
export const isOpaque = (value: unknown): value is Opaque =>
  typeof value === 'object' && value !== null && INSPECT in value;
