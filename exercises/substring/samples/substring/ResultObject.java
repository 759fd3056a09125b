// expect {"verdict":"accepted","time":"n^2","space":"n"}
class ResultObject {
    static class Result {
        int length;
        String text = "";
    }

    static Result longestCommonSubstring(String a, String b) {
        Result result = new Result();
        int[] run = new int[b.length() + 1];
        for (int i = 0; i < a.length(); i++) {
            for (int j = b.length(); j > 0; j--) {
                run[j] = a.charAt(i) == b.charAt(j - 1) ? run[j - 1] + 1 : 0;
                if (run[j] > result.length) result.text = b.substring(j - (result.length = run[j]), j);
            }
        }
        return result;
    }
}
