// expect {"verdict":"wrong-answer"}
import java.util.*;

class ByDensity {
    static List<Integer> knapsack(int[] weights, int[] values, int capacity) {
        List<Integer> order = new ArrayList<>(), taken = new ArrayList<>();
        for (int i = 0; i < weights.length; i++) order.add(i);
        order.sort((a, b) -> values[b] * weights[a] - values[a] * weights[b]);
        for (int i : order) {
            if (weights[i] > capacity) continue;
            taken.add(i);
            capacity -= weights[i];
        }
        return taken;
    }
}
