import { test } from 'vitest';
import { expectSoundProblem } from '../support/samples.ts';

test(
  'the lcs exercises pass their check, and every sample gets what it declares',
  () => expectSoundProblem('lcs'),
  900_000,
);
