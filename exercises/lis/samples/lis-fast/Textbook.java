// expect {"verdict":"accepted","time":"n log n","space":"n"}
import java.util.Arrays;

class Textbook {
    static int lisFast(int[] a) {
        int[] tails = new int[a.length];
        int size = 0;
        for (int value : a) {
            int at = Arrays.binarySearch(tails, 0, size, value);
            at = at < 0 ? -at - 1 : at;
            tails[at] = value;
            size = Math.max(size, at + 1);
        }
        return size;
    }
}
