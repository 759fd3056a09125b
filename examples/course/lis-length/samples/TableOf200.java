// expect {"verdict":"accepted","time":"n^2"}
class TableOf200 {
    static int longestClimb(int[] a) {
        int[] best = new int[200];
        int most = 0;
        for (int i = 0; i < a.length; i++) {
            best[i] = 1;
            for (int j = 0; j < i; j++) if (a[j] < a[i]) best[i] = Math.max(best[i], best[j] + 1);
            most = Math.max(most, best[i]);
        }
        return most;
    }
}
