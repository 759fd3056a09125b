// expect {"verdict":"accepted","time":"n^2","space":"n"}
#include <string>
#include <vector>

namespace dp {
std::vector<int> lastRow(const std::string &x, const std::string &y) {
    std::vector<int> row(y.size() + 1), above;
    for (char c : x) {
        above = row;
        for (size_t j = 0; j < y.size(); j++) row[j + 1] = c == y[j] ? above[j] + 1 : std::max(row[j], above[j + 1]);
    }
    return row;
}

std::string lcsLinearSpace(const std::string &x, const std::string &y) {
    if (x.size() <= 1) return y.find(x) == y.npos ? "" : x;
    size_t half = x.size() / 2, cut = 0;
    auto left = lastRow(x.substr(0, half), y), right = lastRow({x.rbegin(), x.rend() - half}, {y.rbegin(), y.rend()});
    for (size_t j = 0; j <= y.size(); j++)
        if (left[j] + right[y.size() - j] > left[cut] + right[y.size() - cut]) cut = j;
    return lcsLinearSpace(x.substr(0, half), y.substr(0, cut)) + lcsLinearSpace(x.substr(half), y.substr(cut));
}
}
