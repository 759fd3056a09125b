// expect {"verdict":"too-slow","time":"n^2","space":"n","mistake":"costly-call"}
#include <algorithm>
#include <set>
#include <vector>

int lisFast(std::vector<int> &a) {
    std::set<int> tails;
    for (int value : a) {
        auto at = std::lower_bound(tails.begin(), tails.end(), value);
        if (at != tails.end()) tails.erase(at);
        tails.insert(value);
    }
    return tails.size();
}
