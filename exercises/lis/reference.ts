export { lisBruteForce as bruteForce } from '../../reference/brute-force.ts';
export { lis, lisFast, lisFast as optimum, lisLength } from '../../reference/lis.ts';
