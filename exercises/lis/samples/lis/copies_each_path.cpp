// expect {"verdict":"too-slow","time":"n^3","mistake":"copy-in-loop"}
#include <vector>
using namespace std;

vector<int> lis(vector<int> a) {
    vector<vector<int>> paths(a.size());
    vector<int> best;
    for (size_t i = 0; i < a.size(); i++) {
        for (size_t j = 0; j < i; j++) if (a[j] < a[i] && paths[j].size() > paths[i].size()) paths[i] = paths[j];
        paths[i].push_back(a[i]);
        if (paths[i].size() > best.size()) best = paths[i];
    }
    return best;
}
