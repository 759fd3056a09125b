import type { Conventions, Decoder, Size } from '../../grader/model/exercise/index.ts';
import type { Pair } from '../common/string-pairs.ts';
import { PAIR_LAYOUTS } from '../common/string-pairs.ts';

const [M, N] = [0, 1].map(
  (of) =>
    (plus: number): Size => ({ of, plus }),
);

/** Tables of prefixes with a border and without, turned over, and tables of suffixes. */
export const LENGTH_CONVENTIONS: Conventions<Pair> = {
  layouts: PAIR_LAYOUTS,
  cells: [
    [M(0), N(0)],
    [M(-1), N(-1)],
    [N(0), M(0)],
    [N(-1), M(-1)],
    [0, 0],
  ],
};

const DIAGONAL = /↖|\\|diag|^(d|nw|u(p|pper)?[ _-]?l(eft)?|top[ _-]?left|left[ _-]?up)$/i;
const UP = /↑|\^|\||^(u|up|top|n)$/i;
const LEFT = /←|<|^(-+|l|left|w)$/i;

/** Follows the arrows of the textbook's table b, as its PRINT-LCS does. */
function alongArrows(border: number): Decoder<Pair> {
  return {
    description: 'what its table of arrows leads to',
    from: 'table',
    decode(table, [x, y]) {
      let letters = '';
      for (let i = x.length, j = y.length; i > 0 && j > 0; ) {
        const arrow = String((table as unknown[][] | undefined)?.[i - 1 + border]?.[j - 1 + border]).trim();
        if (DIAGONAL.test(arrow)) [letters, i, j] = [x[i - 1] + letters, i - 1, j - 1];
        else if (UP.test(arrow)) i--;
        else if (LEFT.test(arrow)) j--;
        else return undefined;
      }
      return letters;
    },
  };
}

export const SEQUENCE_CONVENTIONS: Conventions<Pair> = { layouts: PAIR_LAYOUTS, decoders: [1, 0].map(alongArrows) };
