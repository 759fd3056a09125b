import { type Input, type Mistake, worth } from '../../grader/model/exercise/index.ts';

/** This is for problems that no method solves in linear time. */
export const onePass = <I extends Input>(): Mistake<I> => ({
  id: 'one-pass',
  message:
    'You go through the input only once, so each choice is made without knowing what follows, and no such method is always right. Work out the best answer for every subproblem, from those of all the smaller ones.',
  shows: ({ growth, shown, observations }) =>
    growth.time === 'n' &&
    shown?.stopped === undefined &&
    shown !== undefined &&
    new Set(observations.map(worth)).size > 3,
});
