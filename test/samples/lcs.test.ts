import { test } from 'vitest';
import { expectSoundProblem } from '../support/samples.ts';

test(
  'the lcs exercises pass their check, and every sample gets what it declares',
  (context) => expectSoundProblem('lcs', context),
  1_800_000,
);
