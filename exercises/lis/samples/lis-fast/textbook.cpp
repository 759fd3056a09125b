// expect {"verdict":"accepted","time":"n log n","space":"n"}
#include <algorithm>
#include <vector>

int lisFast(const std::vector<long long> &a) {
    std::vector<long long> tails;
    for (long long value : a) {
        auto at = std::lower_bound(tails.begin(), tails.end(), value);
        if (at == tails.end()) tails.push_back(value);
        else *at = value;
    }
    return tails.size();
}
