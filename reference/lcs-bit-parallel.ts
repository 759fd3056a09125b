/** Bits used in each word. Two are left free, so that a sum and its carry stay a positive 32-bit integer. */
const BITS = 30;
const FULL = 2 ** BITS - 1;

/**
 * The LCS length in O(mn / 30) time. A row of the table is held as bits: a zero marks each column where the row
 * steps up by one. With U the ones that stand on a match, the next row is (V + U) | (V - U).
 */
export function lcsLengthBitParallel(x: string, y: string): number {
  const letterNumbers = new Map<number, number>();
  for (let j = 0; j < y.length; j++) {
    if (!letterNumbers.has(y.charCodeAt(j))) letterNumbers.set(y.charCodeAt(j), letterNumbers.size);
  }
  // A letter that y lacks changes no row.
  const rows: number[] = [];
  for (let i = 0; i < x.length; i++) {
    const letter = letterNumbers.get(x.charCodeAt(i));
    if (letter !== undefined) rows.push(letter);
  }
  const carries = new Uint8Array(rows.length);
  const matches = new Int32Array(letterNumbers.size * 4);
  let length = 0;
  for (let start = 0; start < y.length; start += 4 * BITS) {
    matches.fill(0);
    for (let j = 0; j < 4 * BITS && start + j < y.length; j++) {
      const letter = letterNumbers.get(y.charCodeAt(start + j)) ?? 0;
      matches[letter * 4 + Math.floor(j / BITS)] |= 1 << (j % BITS);
    }
    length += sweepStrip(rows, matches, carries);
  }
  return length;
}

/** Runs a strip of four words down every row, so that they stay in registers, and counts the steps in its last row. */
function sweepStrip(rows: number[], matches: Int32Array, carries: Uint8Array): number {
  let a = FULL | 0;
  let b = a;
  let c = a;
  let d = a;
  for (let i = 0; i < rows.length; i++) {
    const at = rows[i] << 2;
    const matchA = a & matches[at];
    const matchB = b & matches[at + 1];
    const matchC = c & matches[at + 2];
    const matchD = d & matches[at + 3];
    const sumA = (a + matchA + carries[i]) | 0;
    const sumB = (b + matchB + (sumA >> BITS)) | 0;
    const sumC = (c + matchC + (sumB >> BITS)) | 0;
    const sumD = (d + matchD + (sumC >> BITS)) | 0;
    carries[i] = sumD >> BITS;
    a = (sumA & FULL) | (a ^ matchA);
    b = (sumB & FULL) | (b ^ matchB);
    c = (sumC & FULL) | (c ^ matchC);
    d = (sumD & FULL) | (d ^ matchD);
  }
  return zeros(a) + zeros(b) + zeros(c) + zeros(d);
}

function zeros(word: number): number {
  let count = 0;
  for (let rest = ~word & FULL; rest !== 0; rest &= rest - 1) count++;
  return count;
}
