// expect {"verdict":"too-slow","space":"n","mistake":"costly-call"}
import java.util.*;

class SearchesALinkedList {
    static int lisFast(int[] a) {
        List<Integer> tails = new LinkedList<>();
        for (int value : a) {
            int low = 0, high = tails.size();
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (tails.get(middle) < value) low = middle + 1;
                else high = middle;
            }
            if (low == tails.size()) tails.add(value);
            else tails.set(low, value);
        }
        return tails.size();
    }
}
