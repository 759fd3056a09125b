// expect {"verdict":"accepted","time":"n^3"}
#include <iostream>
using namespace std;
long long m[130][130], p[130];
int s[130][130];
char name = 'A';

void show(int i, int j) {
    if (i == j) { cout << name << i; return; }
    cout << "(";
    show(i, s[i][j]);
    show(s[i][j] + 1, j);
    cout << ")";
}

int main() {
    int n;
    cout << "Number of matrices: ";
    cin >> n;
    for (int i = 0; i <= n; i++) cin >> p[i];
    for (int i = n; i >= 1; i--)
        for (int j = i + 1; j <= n; j++)
            for (int k = i; k < j; k++) {
                long long q = m[i][k] + m[k + 1][j] + p[i - 1] * p[k] * p[j];
                if (s[i][j] == 0 || q < m[i][j]) m[i][j] = q, s[i][j] = k;
            }
    show(1, n);
    cout << "\nCost " << m[1][n] << endl;
}
