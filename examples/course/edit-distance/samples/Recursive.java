// expect {"verdict":"too-slow","time":"exponential","mistake":"no-memo"}
class Recursive {
    static int editDistance(String x, String y, int m, int n) {
        if (m == 0 || n == 0) return m + n;
        if (x.charAt(m - 1) == y.charAt(n - 1)) return editDistance(x, y, m - 1, n - 1);
        int shorter = Math.min(editDistance(x, y, m - 1, n), editDistance(x, y, m, n - 1));
        return 1 + Math.min(shorter, editDistance(x, y, m - 1, n - 1));
    }
}
