// expect {"verdict":"accepted"}
#include <algorithm>
#include <iostream>
#include <vector>
using namespace std;

vector<int> readList() {
  int n;
  cin >> n;
  vector<int> list(n);
  for (int &value : list) cin >> value;
  return list;
}

int best[101][101][101];

int main() {
  vector<int> a = readList(), b = readList(), c = readList();
  for (size_t i = 1; i <= a.size(); i++)
    for (size_t j = 1; j <= b.size(); j++)
      for (size_t k = 1; k <= c.size(); k++)
        if (a[i - 1] == b[j - 1] && b[j - 1] == c[k - 1]) best[i][j][k] = best[i - 1][j - 1][k - 1] + 1;
        else best[i][j][k] = max({best[i - 1][j][k], best[i][j - 1][k], best[i][j][k - 1]});
  cout << best[a.size()][b.size()][c.size()] << endl;
}
