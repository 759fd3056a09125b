import { type KnownExercise, withReference } from '../grader/model/exercise/index.ts';
import lcs from './lcs/exercise.ts';
import * as lcsReference from './lcs/reference.ts';
import lis from './lis/exercise.ts';
import * as lisReference from './lis/reference.ts';
import matrixChain from './matrix-chain/exercise.ts';
import * as matrixChainReference from './matrix-chain/reference.ts';
import substring from './substring/exercise.ts';
import * as substringReference from './substring/reference.ts';

export { CHECKERS } from './checkers.ts';

/** Where a function could belong to several exercises, it is taken for the first. */
export const BUILT_IN_EXERCISES: KnownExercise[] = [
  ...lcs.map((exercise) => withReference(exercise, lcsReference)),
  ...substring.map((exercise) => withReference(exercise, substringReference)),
  ...lis.map((exercise) => withReference(exercise, lisReference)),
  ...matrixChain.map((exercise) => withReference(exercise, matrixChainReference)),
];
