import { UsageError } from '../errors.ts';
import { repeat } from '../model/exercise/inputs.ts';

const RANGE = /[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d/g;

/** The letters of an alphabet as it is written, such as `ACGT` or `a-z0-9`. */
export function lettersOf(alphabet: string): string {
  const spelt = alphabet.replace(RANGE, (range) =>
    repeat(range.charCodeAt(2) - range.charCodeAt(0) + 1, (i) => String.fromCharCode(range.charCodeAt(0) + i)).join(''),
  );
  const letters = [...new Set(spelt)].join('');
  if (/^[ -~]{2,}$/.test(letters)) return letters;
  throw new UsageError(
    `"alphabet" must hold two or more printable ASCII characters, such as "ACGT" or "a-z", and ${JSON.stringify(alphabet)} does not.`,
  );
}
