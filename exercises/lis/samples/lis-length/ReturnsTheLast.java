// expect {"verdict":"wrong-answer","mistake":"last-cell"}
class ReturnsTheLast {
    static int lis(int[] arr, int n) {
        if (n == 0) return 0;
        int[] best = new int[n];
        java.util.Arrays.fill(best, 1);
        for (int i = 1; i < n; i++)
            for (int j = 0; j < i; j++)
                if (arr[j] < arr[i] && best[j] + 1 > best[i]) best[i] = best[j] + 1;
        return best[n - 1];
    }
}
