import { JAVA } from '../../../grader/languages/java/index.ts';
import { testContract } from '../contract.ts';

const TALLY = `class Tally {
int total, spare;
Tally(int a) { total = a; }
void twice() { total *= 2; }
void bump() { total++; }
void add(int a) { total += a; }
int plus(int a) { return total + a; }
}`;

testContract(JAVA, {
  ending: '.java',
  functions: `import java.util.*;
class Code {
static long echo(long a) { return a; }
static String echoText(String a) { return a; }
static int[] echoList(int[] a) { return a; }
static void turns(int a) { for (int i = 0; i < a; i++); }
static int nest(int a) { return a == 0 ? 0 : 1 + nest(a - 1); }
static int fill(int a) { int[] list = new int[a]; for (int i = 0; i < a; i++) list[i] = i; return list.length; }
static void spin(int a) { for (;;) try { while (a > 0); } catch (Throwable error) {} }
static void fail(int a) { throw new IllegalStateException("no"); }
static int calls = 0;
static int count(int a) { return ++calls; }
static void shout(String a) { System.out.println(a); }
static int grid(int a) { int[][] table = {{1, 2}, {3, 4}}; new HashMap<String, Integer>().put("key", a); return table[a][a]; }
static long outer(long a) { return echo(a); }
static int[][] echoTable(int[][] a) { return a; }
static int ask(int a) throws Exception { return System.in.read(); }
static int scan(String a) { return a.toUpperCase().length(); }
static long hoard(int a) { long[] kept = new long[a]; while (kept[0] == 0); return kept[0]; }
static int[][] mark(int[][] a) { a[0][0] = 7; return a; }
static int remember(Map<Integer, Integer> a) { a.put(a.size(), 1); return a.size(); }
static int base;
static int offset(int a) { return base += a; }
public static void main(String[] args) { base += 100; System.out.println("demo"); offset(1); base = 5; }
}
${TALLY}`,
  broken: 'class Code {\n  int echo(int a) { return (; }\n}',
  endlessDemo: 'class Code { static { for (int i = 0; i == 0; ); }\nstatic int echo(int a) { return a; } }',
  failingDemo: 'class Code { static { if (true) throw new Error("no"); }\nstatic int echo(int a) { return a; } }',
  program: `class Code { static int runs;
public static void main(String[] args) {
  System.out.print("Number: ");
  int a = new java.util.Scanner(System.in).nextInt();
  System.out.println(a + " " + ++runs);
} }`,
  commands: `import java.io.*; import java.util.*;
class Code { public static void main(String[] args) throws IOException {
  Scanner in = new Scanner(System.in);
  if (args[0].equals("words")) System.out.println(String.join(" ", Arrays.copyOfRange(args, 1, args.length)));
  if (args[0].equals("files")) try (PrintWriter out = new PrintWriter(args[3])) {
    out.println(new Scanner(new File(args[1])).nextLine() + " " + new BufferedReader(new FileReader(args[2])).readLine());
  }
  if (args[0].equals("lines")) {
    while (in.hasNextLine()) System.out.println("[" + in.nextLine() + "]");
    System.out.println("end");
  }
  if (args[0].equals("again")) System.out.println(in.nextLine());
  while (args[0].equals("again")) try { System.out.println("Again?"); in.nextLine(); } catch (Throwable error) {}
  while (args[0].equals("quiet")) try { in.nextLine(); } catch (Throwable error) {}
} }`,
  paste: (line) => `class Code { static int pasted(int a) { ${line.replace(/[^;]*$/, ' return $&')}; } }\n${TALLY}`,
});
