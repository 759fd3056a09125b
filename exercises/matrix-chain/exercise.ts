import {
  type Check,
  checkNumber,
  defineExercise,
  type Exercise,
  RIGHT,
  textOf,
  wrong,
} from '../../grader/model/exercise/index.ts';
import { priceBracketing } from './bracketing.ts';
import { COST_CONVENTIONS, ORDER_CONVENTIONS } from './conventions.ts';
import { drawChain } from './draw.ts';
import { CHAIN_CONSTRAINTS, CHAIN_GENERATORS, CHAIN_LADDER, type Chain, passesInt32 } from './inputs.ts';
import { COST_MISTAKES, ORDER_MISTAKES } from './mistakes.ts';
import { chainRecurrence } from './recurrence.ts';

const CHAIN =
  'Matrix i, counted from 1, has dims[i - 1] rows and dims[i] columns. Multiplying a p × q matrix by a q × r one ' +
  'takes p × q × r scalar multiplications.';

const WORKED: { input: Chain; cost: number; order: string }[] = [
  { input: [[50, 20, 1, 10, 100]], cost: 7000, order: '((A1A2)(A3A4))' },
  { input: [[30, 35, 15, 5, 10, 20, 25]], cost: 15_125, order: '((A1(A2A3))((A4A5)A6))' },
  { input: [[4, 7]], cost: 0, order: 'A1' },
];

const COMMON = {
  problem: 'matrix-chain',
  usualNames: [/^(matrixchain(order|mult\w*|cost)?|mcm)$/, /matrix.*(chain|mult)|chain|mcm|paren|bracket|min\w*mult/],
  parameters: [{ name: 'dims', type: 'number[]' }],
  constraints: CHAIN_CONSTRAINTS,
  passesInt32,
  generators: CHAIN_GENERATORS,
  ladder: CHAIN_LADDER,
  size: (dims) => dims.length - 1,
  time: { growth: 'n^3' },
  draw: drawChain,
  recurrence: chainRecurrence,
} satisfies Partial<Exercise<Chain>>;

function checkOrder(answer: unknown, expected: number, [dims]: Chain): Check {
  const text = textOf(answer);
  const priced = text === undefined ? { problem: 'not a string' } : priceBracketing(text, dims);
  if ('problem' in priced) return wrong(priced.problem);
  if (priced.cost < expected) return { status: 'beats-reference' };
  return priced.cost === expected ? RIGHT : wrong(`valid but costs ${priced.cost}, where ${expected} will do`);
}

export default [
  defineExercise<Chain>({
    ...COMMON,
    id: 'matrix-chain-cost',
    title: 'Matrix chain: the least cost',
    functionName: 'matrixChainCost',
    returns: 'number',
    statement: `Return the fewest scalar multiplications that it takes to multiply the chain of matrices. ${CHAIN}`,
    examples: WORKED.map(({ input, cost }) => ({ input, answer: cost })),
    check: checkNumber,
    conventions: COST_CONVENTIONS,
    mistakes: COST_MISTAKES,
  }),
  defineExercise<Chain>({
    ...COMMON,
    id: 'matrix-chain-order',
    title: 'Matrix chain: the best bracketing',
    functionName: 'matrixChainOrder',
    returns: 'string',
    statement:
      `Return any bracketing of the chain that takes the fewest scalar multiplications, such as ((A1A2)(A3A4)). ${CHAIN} ` +
      'You may write M for A, put spaces, ×, * or · between factors, and leave out the outer brackets. One matrix is A1.',
    examples: WORKED.map(({ input, order }) => ({ input, answer: order })),
    check: checkOrder,
    conventions: ORDER_CONVENTIONS,
    mistakes: ORDER_MISTAKES,
  }),
];
