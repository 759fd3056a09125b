import { test } from 'vitest';
import { expectSoundProblem } from '../support/samples.ts';

test(
  'the lis exercises pass their check, and every sample gets what it declares',
  (context) => expectSoundProblem('lis', context),
  1_800_000,
);
