// expect {"verdict":"wrong-answer","mistake":"unset-memory"}
#include <vector>
int lis(std::vector<int> &a) {
    int *before = new int[a.size() + 1];
    int best = 0;
    for (size_t i = 0; i < a.size(); i++) {
        for (size_t j = 0; j < i; j++)
            if (a[j] < a[i] && before[j] + 1 > before[i]) before[i] = before[j] + 1;
        if (before[i] + 1 > best) best = before[i] + 1;
    }
    delete[] before;
    return best;
}
