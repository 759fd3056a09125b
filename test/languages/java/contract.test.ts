import { JAVA } from '../../../grader/languages/java/index.ts';
import { testContract } from '../contract.ts';

testContract(JAVA, {
  ending: '.java',
  functions: `class Code {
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
static int grid(int a) { int[][] table = {{1, 2}, {3, 4}}; return table[a][a]; }
static long outer(long a) { return echo(a); }
}`,
  broken: 'class Code {\n  int echo(int a) { return (; }\n}',
  endlessDemo: 'class Code { static { for (int i = 0; i == 0; ); }\nstatic int echo(int a) { return a; } }',
});
