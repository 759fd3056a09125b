// expect {"verdict":"accepted","time":"n^2","space":"n"}
#include <string>
#include <vector>
using namespace std;

pair<int, string> longestCommonSubstring(string &a, string &b, bool verbose = false) {
    vector<int> run(b.size() + 1);
    int best = 0, end = 0;
    for (char c : a) {
        for (int j = b.size(); j > 0; j--) {
            run[j] = c == b[j - 1] ? run[j - 1] + 1 : 0;
            if (run[j] > best) best = run[j], end = j;
        }
    }
    return {best, b.substr(end - best, best)};
}
