// Students never get this file. It may also be a whole program that reads the input.
#include <algorithm>
#include <vector>

int largestSum(const std::vector<int> &a) {
  int withLast = 0;
  int withoutLast = 0;
  for (int value : a) {
    int best = std::max(withLast, withoutLast);
    withLast = withoutLast + value;
    withoutLast = best;
  }
  return std::max(withLast, withoutLast);
}
