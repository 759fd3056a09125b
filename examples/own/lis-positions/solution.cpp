#include <algorithm>
#include <cstdio>
#include <vector>

int main() {
  int n;
  while (std::scanf("%d", &n) == 1) {
    std::vector<int> ends, endsAt, before(n);
    for (int i = 0; i < n; i++) {
      int value;
      std::scanf("%d", &value);
      size_t length = std::lower_bound(ends.begin(), ends.end(), value) - ends.begin();
      before[i] = length > 0 ? endsAt[length - 1] : -1;
      ends.resize(std::max(ends.size(), length + 1));
      endsAt.resize(ends.size());
      ends[length] = value;
      endsAt[length] = i;
    }
    std::vector<int> positions;
    for (int i = endsAt.back(); i >= 0; i = before[i]) positions.push_back(i);
    std::printf("%zu\n", positions.size());
    for (size_t k = positions.size(); k > 0; k--) std::printf("%d%c", positions[k - 1], k > 1 ? ' ' : '\n');
  }
}
