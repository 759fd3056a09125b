export { lcsBruteForce as bruteForce } from '../../reference/brute-force.ts';
export { lcsLength, lcsMemo, lcsMinSpace, lcsTable } from '../../reference/lcs.ts';
export { lcsLengthBitParallel as optimum } from '../../reference/lcs-bit-parallel.ts';
export { lcsLinearSpace } from '../../reference/lcs-linear-space.ts';
export { lcs } from '../../reference/lcs-traceback.ts';
