/** A bracketing's cost, or a phrase that says which way it is no bracketing of the chain. */
export type Priced = { cost: number } | { problem: string };

interface Product {
  first: number;
  last: number;
  cost: number;
}

const TOKEN = /[AM]_?(\d+|\[\d+\])|[()]|[\s×*·⋅x]+|(.)/gisu;

/** Reads text such as `((A1A2)(A3A4))` or `M1 * (M2 * M3)`. It keeps a stack of its own, so any nesting is safe. */
export function priceBracketing(text: string, dims: readonly number[]): Priced {
  const count = dims.length - 1;
  const open: Product[][] = [[]];
  let next = 1;
  const close = (): Product | string => {
    const factors = open.pop() ?? [];
    if (factors.length === 0)
      return 'not a bracketing: it has nothing to multiply between a pair of brackets, or at all';
    if (factors.length > 2)
      return `not fully bracketed: ${factors.length} factors from A${factors[0].first} on stand side by side`;
    const [left, right] = factors;
    if (!right) return left;
    return {
      first: left.first,
      last: right.last,
      cost: left.cost + right.cost + dims[left.first - 1] * dims[left.last] * dims[right.last],
    };
  };
  for (const [token, digits, stray] of text.matchAll(TOKEN)) {
    if (stray)
      return { problem: `not a bracketing of A1, A2 and so on, such as ((A1A2)A3): it holds ${JSON.stringify(stray)}` };
    if (token === '(') open.push([]);
    else if (token === ')') {
      const product = open.length > 1 ? close() : 'unbalanced: a bracket is closed that was never opened';
      if (typeof product === 'string') return { problem: product };
      open[open.length - 1].push(product);
    } else if (digits) {
      const problem = misplaced(Number(digits.replace(/\D/g, '')), next, count);
      if (problem) return { problem };
      open[open.length - 1].push({ first: next, last: next++, cost: 0 });
    }
  }
  if (open.length > 1) return { problem: 'unbalanced: a bracket is never closed' };
  if (next <= count) return { problem: `incomplete: A${next} is left out` };
  const whole = close();
  return typeof whole === 'string' ? { problem: whole } : { cost: whole.cost };
}

function misplaced(matrix: number, next: number, count: number): string | undefined {
  if (matrix < 1 || matrix > count)
    return `not about this chain: it names A${matrix}, and the matrices are A1 to A${count}`;
  if (matrix < next) return `not the chain: A${matrix} is used twice`;
  return matrix > next ? `not the chain: A${matrix} comes where A${next} should` : undefined;
}
