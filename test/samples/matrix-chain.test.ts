import { test } from 'vitest';
import { expectSoundProblem } from '../support/samples.ts';

test(
  'the matrix-chain exercises pass their check, and every sample gets what it declares',
  (context) => expectSoundProblem('matrix-chain', context),
  1_800_000,
);
