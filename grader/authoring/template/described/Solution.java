// Students never get this file. It may also be a whole program that reads the input.
class Solution {
  static int largestSum(int[] a) {
    int withLast = 0;
    int withoutLast = 0;
    for (int value : a) {
      int best = Math.max(withLast, withoutLast);
      withLast = withoutLast + value;
      withoutLast = best;
    }
    return Math.max(withLast, withoutLast);
  }
}
