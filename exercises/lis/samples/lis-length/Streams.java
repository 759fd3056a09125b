// expect {"verdict":"accepted","time":"n^2","space":"n"}
import java.util.Arrays;
import java.util.stream.IntStream;

class Streams {
    static int lisLength(long[] a) {
        int[] best = new int[a.length];
        IntStream.range(0, a.length).forEach(i ->
            best[i] = 1 + IntStream.range(0, i).parallel().filter(j -> a[j] < a[i]).map(j -> best[j]).max().orElse(0));
        return Arrays.stream(best).max().orElse(0);
    }
}
