export { substringBruteForce as bruteForce } from '../../reference/brute-force.ts';
export { longestCommonSubstring, substringLength, substringLength as optimum } from '../../reference/substring.ts';
