/** A value of which only a description came across, such as `[Function]`. */
export class Opaque {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return this.text;
  }
}
