// expect {"verdict":"too-slow","time":"n^3","mistake":"costly-call"}
class ContainsEveryPiece {
    static String longestCommonSubstring(String a, String b) {
        String best = "";
        for (int i = 0; i < a.length(); i++) {
            for (int j = i + 1; j <= a.length(); j++) {
                String piece = a.substring(i, j);
                if (piece.length() > best.length() && b.contains(piece)) best = piece;
            }
        }
        return best;
    }
}
