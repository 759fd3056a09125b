import { test } from 'vitest';
import { expectSoundProblem } from '../support/samples.ts';

test(
  'the substring exercises pass their check, and every sample gets what it declares',
  (context) => expectSoundProblem('substring', context),
  1_800_000,
);
