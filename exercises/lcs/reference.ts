export { lcsBruteForce as bruteForce } from '../../reference/brute-force.ts';
export { lcs, lcsLength, lcsMemo, lcsMinSpace, lcsTable } from '../../reference/lcs.ts';
export { lcsLengthBitParallel as optimum } from '../../reference/lcs-bit-parallel.ts';
export { lcsLinearSpace } from '../../reference/lcs-linear-space.ts';
