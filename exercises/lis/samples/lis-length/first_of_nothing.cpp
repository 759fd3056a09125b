// expect {"verdict":"runtime-error","time":"n^2","mistake":"empty-input"}
#include <algorithm>
#include <vector>

template <typename T> int lis(const std::vector<T> &a) {
    std::vector<int> best(a.size());
    best[0] = 1;
    for (size_t i = 1; i < a.size(); i++) {
        best[i] = 1;
        for (size_t j = 0; j < i; j++) if (a[j] < a[i]) best[i] = std::max(best[i], best[j] + 1);
    }
    return *std::max_element(best.begin(), best.end());
}
