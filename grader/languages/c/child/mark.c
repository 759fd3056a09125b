/* Linked once before the submission and once after. The room takes an input that overruns a buffer at either end. */
char DATA_MARK[4096] __attribute__((aligned(16))) = {1};
char ZERO_MARK[4096] __attribute__((aligned(16)));
