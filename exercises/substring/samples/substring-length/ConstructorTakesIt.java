// expect {"verdict":"accepted","time":"n^2","space":"1"}
public class LongestCommonSubstring {
    private final String a, b;

    public LongestCommonSubstring(String a, String b) {
        this.a = a;
        this.b = b;
    }

    public int solve() {
        int best = 0;
        for (int shift = -a.length(); shift < b.length(); shift++) {
            for (int i = Math.max(0, -shift), run = 0; i < a.length() && i + shift < b.length(); i++) {
                run = a.charAt(i) == b.charAt(i + shift) ? run + 1 : 0;
                best = Math.max(best, run);
            }
        }
        return best;
    }
}
