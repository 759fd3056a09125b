// expect {"verdict":"accepted","time":"n log n","space":"n"}
import java.util.*;

class Generic {
    private static class Node<T> {
        final T value;
        final Node<T> before;

        Node(T value, Node<T> before) {
            this.value = value;
            this.before = before;
        }
    }

    static <T extends Comparable<? super T>> List<T> lis(List<T> a) {
        TreeMap<T, Node<T>> tails = new TreeMap<>();
        for (T value : a) {
            Map.Entry<T, Node<T>> lower = tails.lowerEntry(value);
            if (tails.ceilingKey(value) != null) tails.remove(tails.ceilingKey(value));
            tails.put(value, new Node<>(value, lower == null ? null : lower.getValue()));
        }
        LinkedList<T> found = new LinkedList<>();
        for (Node<T> node = a.isEmpty() ? null : tails.lastEntry().getValue(); node != null; node = node.before)
            found.addFirst(node.value);
        return found;
    }
}
