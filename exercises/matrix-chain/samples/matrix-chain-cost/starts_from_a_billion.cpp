// expect {"verdict":"wrong-answer","time":"n^3","mistake":"small-infinity"}
#include <algorithm>
#include <vector>

int matrixChainCost(const std::vector<int> &dims) {
    int n = dims.size() - 1;
    std::vector<std::vector<int>> cost(n, std::vector<int>(n));
    for (int from = n - 2; from >= 0; from--) {
        for (int to = from + 1; to < n; to++) {
            cost[from][to] = 1e9;
            for (int cut = from; cut < to; cut++) {
                int joined = cost[from][cut] + cost[cut + 1][to] + dims[from] * dims[cut + 1] * dims[to + 1];
                cost[from][to] = std::min(cost[from][to], joined);
            }
        }
    }
    return cost[0][n - 1];
}
