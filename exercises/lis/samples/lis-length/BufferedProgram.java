// expect {"verdict":"accepted","time":"n^2","space":"n"}
import java.io.*;
import java.util.StringTokenizer;

public class BufferedProgram implements Runnable {
    public static void main(String[] args) {
        new Thread(null, new BufferedProgram(), "", 1 << 26).start();
    }

    public void run() {
        try (BufferedReader in = new BufferedReader(new InputStreamReader(System.in));
             PrintWriter out = new PrintWriter(new BufferedOutputStream(System.out))) {
            int n = Integer.parseInt(in.readLine().trim()), answer = 0;
            StringTokenizer words = new StringTokenizer(in.readLine());
            int[] a = new int[n], best = new int[n];
            for (int i = 0; i < n; i++) {
                a[i] = Integer.parseInt(words.nextToken());
                for (int j = 0; j < i; j++) if (a[j] < a[i]) best[i] = Math.max(best[i], best[j]);
                answer = Math.max(answer, ++best[i]);
            }
            out.println(answer);
        } catch (IOException error) {
            error.printStackTrace();
        }
    }
}
