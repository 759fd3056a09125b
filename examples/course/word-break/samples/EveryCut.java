// expect {"verdict":"too-slow","time":"exponential","mistake":"no-memo"}
import java.util.List;

class EveryCut {
    static boolean wordBreak(String s, List<String> words) {
        for (String word : words) if (s.startsWith(word) && wordBreak(s.substring(word.length()), words)) return true;
        return s.isEmpty();
    }
}
