// expect {"verdict":"too-slow","time":"n^3","mistake":"copy-in-loop"}
#include <string>
#include <vector>
using namespace std;

string lcs(const string &x, const string &y) {
    vector<string> above(y.size() + 1), row = above;
    for (char c : x) {
        for (size_t j = 0; j < y.size(); j++)
            row[j + 1] = c == y[j] ? above[j] + c : row[j].size() > above[j + 1].size() ? row[j] : above[j + 1];
        above.swap(row);
    }
    return above.back();
}
