// expect {"verdict":"too-slow","time":"n^3"}
#include <algorithm>
#include <vector>
using namespace std;

vector<int> knapsack(const vector<int> &weights, const vector<int> &values, int capacity) {
    int n = weights.size();
    vector<vector<int>> best(n + 1, vector<int>(capacity + 1));
    for (int i = 0; i < n; i++) {
        for (int room = 0; room <= capacity; room++) {
            best[i + 1][room] = best[i][room];
            for (int used = 0; used + weights[i] <= room; used++)
                best[i + 1][room] = max(best[i + 1][room], best[i][used] + values[i]);
        }
    }
    vector<int> items;
    for (int i = n - 1; i >= 0; i--) {
        if (best[i + 1][capacity] == best[i][capacity]) continue;
        items.push_back(i);
        capacity -= weights[i];
    }
    return items;
}
