// expect {"verdict":"accepted"}
#include <string>
#include <unordered_set>
#include <vector>
using namespace std;

bool wordBreak(string s, unordered_set<string> &words) {
    vector<bool> reached(s.size() + 1);
    reached[0] = true;
    for (size_t end = 1; end <= s.size(); end++)
        for (size_t start = 0; start < end && !reached[end]; start++)
            reached[end] = reached[start] && words.count(s.substr(start, end - start));
    return reached[s.size()];
}
