// expect {"verdict":"accepted","time":"n^2","space":"n"}
#pragma GCC optimize("O3")
#include <bits/stdc++.h>
using namespace std;
#define int long long
#define rep(i, n) for (int i = 0; i < (int)(n); i++)
string s, t;
vector<int> row;

signed main() {
    ios::sync_with_stdio(false);
    cin.tie(0);
    cin >> s >> t;
    row.resize(t.size() + 1);
    rep(i, s.size()) {
        auto above = row;
        rep(j, t.size()) row[j + 1] = s[i] == t[j] ? above[j] + 1 : max(row[j], above[j + 1]);
    }
    cout << row.back() << endl;
}
