// expect {"verdict":"accepted","time":"n^2","space":"n^2"}
#include <algorithm>
#include <iostream>
#include <string>
#include <vector>

int lcsLength(const std::string &x, const std::string &y) {
    std::vector<std::vector<int>> table(x.size() + 1, std::vector<int>(y.size() + 1));
    for (size_t i = 1; i <= x.size(); i++)
        for (size_t j = 1; j <= y.size(); j++)
            table[i][j] = x[i - 1] == y[j - 1] ? table[i - 1][j - 1] + 1 : std::max(table[i - 1][j], table[i][j - 1]);
    return table[x.size()][y.size()];
}

int main() {
    std::cout << lcsLength("ABCB", "BDCAB") << '\n';
}
