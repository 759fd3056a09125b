// Oracles for short inputs. They try every possibility and share no reasoning with the solvers.

function subsequences<T>(items: readonly T[]): T[][] {
  return Array.from({ length: 2 ** items.length }, (_, mask) => items.filter((_item, i) => (mask >> i) & 1));
}

const longest = (found: ArrayLike<unknown>[]): number => found.reduce((best, { length }) => Math.max(best, length), 0);

export function lcsBruteForce(x: string, y: string): number {
  const inY = (letters: string[]): boolean => {
    let matched = 0;
    for (const letter of y) if (letter === letters[matched]) matched++;
    return matched === letters.length;
  };
  return longest(subsequences([...x]).filter(inY));
}

export function substringBruteForce(x: string, y: string): number {
  const pieces = [...x].flatMap((_, start) => [...x].map((_letter, end) => x.slice(start, end + 1)));
  return longest(pieces.filter((piece) => y.includes(piece)));
}

export function lisBruteForce(a: readonly number[]): number {
  return longest(subsequences(a).filter((values) => values.every((value, i) => i === 0 || values[i - 1] < value)));
}

/** Tries every order of multiplying neighbours: each product removes one inner dimension. */
export function matrixChainBruteForce(dims: readonly number[]): number {
  if (dims.length <= 2) return 0;
  let best = Number.POSITIVE_INFINITY;
  for (let k = 1; k < dims.length - 1; k++) {
    best = Math.min(best, dims[k - 1] * dims[k] * dims[k + 1] + matrixChainBruteForce(dims.toSpliced(k, 1)));
  }
  return best;
}
