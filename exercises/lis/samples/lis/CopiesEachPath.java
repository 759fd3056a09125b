// expect {"verdict":"too-slow","time":"n^3","mistake":"copy-in-loop"}
import java.util.ArrayList;

class CopiesEachPath {
    static ArrayList<Integer> lis(int[] a) {
        ArrayList<ArrayList<Integer>> paths = new ArrayList<>();
        ArrayList<Integer> best = new ArrayList<>();
        for (int i = 0; i < a.length; i++) {
            ArrayList<Integer> path = new ArrayList<>();
            for (int j = 0; j < i; j++)
                if (a[j] < a[i] && paths.get(j).size() > path.size()) path = new ArrayList<>(paths.get(j));
            path.add(a[i]);
            paths.add(path);
            if (path.size() > best.size()) best = path;
        }
        return best;
    }
}
