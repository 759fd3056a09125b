// expect {"verdict":"accepted","time":"n^2","space":"n"}
package edu.example.week4;

public class Homework {
    private int lcs(char[] X, char[] Y, int m, int n) {
        int[][] L = new int[2][n + 1];
        for (int i = 1; i <= m; i++)
            for (int j = 1; j <= n; j++)
                L[i & 1][j] = X[i - 1] == Y[j - 1] ? L[~i & 1][j - 1] + 1 : max(L[~i & 1][j], L[i & 1][j - 1]);
        return L[m & 1][n];
    }

    int max(int a, int b) {
        return a > b ? a : b;
    }

    public static void main(String[] args) {
        System.out.println(new Homework().lcs("ab".toCharArray(), "b".toCharArray(), 2, 1));
    }
}
