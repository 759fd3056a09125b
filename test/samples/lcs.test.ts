import { testProblem } from '../support/samples.ts';

testProblem('lcs');
