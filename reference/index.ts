export { lcs, lcsLength, lcsMemo, lcsMinSpace, lcsTable } from './lcs.ts';
export { lcsLengthBitParallel } from './lcs-bit-parallel.ts';
export { lcsLinearSpace } from './lcs-linear-space.ts';
export { lis, lisFast, lisLength } from './lis.ts';
export { matrixChainCost, matrixChainOrder } from './matrix-chain.ts';
export { longestCommonSubstring, substringLength } from './substring.ts';
