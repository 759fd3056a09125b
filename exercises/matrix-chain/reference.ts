export { matrixChainBruteForce as bruteForce } from '../../reference/brute-force.ts';
export { matrixChainCost, matrixChainCost as optimum, matrixChainOrder } from '../../reference/matrix-chain.ts';
