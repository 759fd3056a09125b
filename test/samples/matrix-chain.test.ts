import { testProblem } from '../support/samples.ts';

testProblem('matrix-chain');
