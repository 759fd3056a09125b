// What a submission prints. It is kept only where it is wanted, so that printing costs nothing otherwise.
import { encodeBriefly, encodeWhole } from './encode.ts';
import { ask } from './host.ts';
import { ignore } from './intrinsics.ts';

let capturing = false;
/** Above 0 where the answer is read from what is printed: the size up to which a value is printed whole. */
let wholeSize = 0;
/** How often something was printed, whether it was kept or not. */
let printCount = 0;

export const readPrintCount = (): number => printCount;

export function notePrint(): void {
  printCount++;
}

export function resetOutput(capture: boolean, outputRoom: number): void {
  capturing = capture || outputRoom > 0;
  wholeSize = outputRoom;
  printCount = 0;
}

export function format(...values: unknown[]): string {
  const whole = wholeSize > 0 ? encodeWhole(values, wholeSize) : null;
  const wire = whole ?? encodeBriefly(values);
  return ask((host) => host.format(wire, whole !== null));
}

function keep(text: unknown): boolean {
  if (capturing) {
    const printed = `${text}`;
    capturing = ask((host) => host.print(printed));
  }
  return true;
}

function write(text: unknown): boolean {
  if (text !== '') notePrint();
  return keep(text);
}

/** Standard error is shown to the student, but holds no answer. */
export const writeTo = (descriptor: 1 | 2, text: unknown): boolean =>
  descriptor === 1 ? write(text) : wholeSize > 0 || keep(text);

export function writeMarkup(...parts: unknown[]): void {
  notePrint();
  for (let i = 0; capturing && i < parts.length; i++) keep(/^<\/?br ?\/?>$/i.test(`${parts[i]}`) ? '\n' : parts[i]);
}

/** Code may print in every cell, and the host's formatter is slow. Undefined if the values need it. */
function joinedPlainly(values: unknown[]): string | undefined {
  let line = '';
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value !== 'number' && (typeof value !== 'string' || (i === 0 && /%/.test(value)))) return undefined;
    line += i > 0 ? ` ${value}` : value;
  }
  return line;
}

export function log(...values: unknown[]): void {
  notePrint();
  if (capturing) keep(`${(wholeSize > 0 ? joinedPlainly(values) : undefined) ?? format(...values)}\n`);
}

export function makeConsole(): Record<string, unknown> {
  const logError = (...values: unknown[]): void => {
    if (capturing && wholeSize === 0) keep(`${format(...values)}\n`);
  };
  const console: Record<string, unknown> = {
    assert: (holds: unknown, ...values: unknown[]) => holds || logError('Assertion failed', ...values),
  };
  for (const name of 'log info debug dir table group groupCollapsed'.split(' ')) console[name] = log;
  for (const name of 'warn error trace'.split(' ')) console[name] = logError;
  for (const name of 'time timeEnd timeLog count countReset groupEnd clear'.split(' ')) console[name] = ignore;
  return console;
}
