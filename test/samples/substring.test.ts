import { test } from 'vitest';
import { expectSoundProblem } from '../support/samples.ts';

test(
  'the substring exercises pass their check, and every sample gets what it declares',
  () => expectSoundProblem('substring'),
  900_000,
);
