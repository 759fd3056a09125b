export { lcsLength as lcsLengthTextbook, lcsMemo, lcsMinSpace, lcsTable } from './lcs.ts';
export { lcsLengthBitParallel as lcsLength } from './lcs-bit-parallel.ts';
export { lcsLinearSpace } from './lcs-linear-space.ts';
export { lcs } from './lcs-traceback.ts';
export { lis, lisFast, lisLength } from './lis.ts';
export { matrixChainCost, matrixChainOrder } from './matrix-chain.ts';
export { longestCommonSubstring, substringLength } from './substring.ts';
