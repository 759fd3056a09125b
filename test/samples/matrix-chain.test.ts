import { test } from 'vitest';
import { expectSoundProblem } from '../support/samples.ts';

test(
  'the matrix-chain exercises pass their check, and every sample gets what it declares',
  () => expectSoundProblem('matrix-chain'),
  900_000,
);
