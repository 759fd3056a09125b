import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { JAVA } from '../../../grader/languages/java/index.ts';
import { gradeCode } from '../../support/code.ts';
import { needThroughout } from '../../support/needs.ts';
import { openProgram, powersOfSteps } from '../../support/programs.ts';

needThroughout(JAVA);
afterEach(() => vi.unstubAllEnvs());

const inLoops = (works: string[]) => `import java.util.*; import java.util.stream.*; import java.math.*;
class A { ${works
  .map(
    (work, k) => `static void run${k}(int n) {
  int[] a = new int[n]; String s = "ab".repeat(n), t = new String(s); StringBuilder b = new StringBuilder(s);
  List<Integer> list = new ArrayList<>(Collections.nCopies(n, 0)), linked = new LinkedList<>(list);
  Map<Object, Integer> map = new HashMap<>(); TreeSet<Integer> tree = new TreeSet<>();
  for (int i = 0; i < n; i++) { ${work}; } }`,
  )
  .join('\n')} }`;

test('library calls cost what they touch', { tags: 'slow' }, async () => {
  const works = `s.substring(1)
    t = s + i
    s.toCharArray()
    s.indexOf('c')
    s.contains("c")
    s.equals(t)
    b.toString()
    b.insert(0, 'a').deleteCharAt(0)
    a = new int[n]
    a.clone()
    Arrays.copyOf(a, n)
    Arrays.fill(a, 0)
    System.arraycopy(a, 0, a, 1, n - 1)
    Arrays.sort(a)
    Arrays.toString(a)
    Arrays.stream(a).sum()
    IntStream.range(0, n).boxed().mapToInt(Integer::intValue).max()
    new ArrayList<>(list)
    list.contains(1)
    list.add(0, list.remove(n - 1))
    Collections.max(list)
    list.sort(null)
    linked.get(n / 2)
    linked.listIterator(n / 2)
    Collections.binarySearch(linked, 1)
    Collections.swap(linked, 0, n / 2)
    tree.add(i); tree.headSet(i).size()
    tree.add(i); tree.descendingSet().tailSet(i).size()
    map.put(i, i); map.containsValue(-1)
    Iterator<Integer> at = list.iterator(); at.next(); at.remove(); list.add(0)
    Arrays.deepHashCode(new int[][] {a})
    s.split("c")
    list.subList(0, 1).clear(); list.add(0)
    map.put(list, i)
    BigInteger.ONE.shiftLeft(64 * n).add(BigInteger.ONE)`.split(/\n\s*/);
  expect(await powersOfSteps(JAVA, 'A.java', inLoops(works), works)).toEqual(works.map((work) => [work, 2]));
});

test('and no more', async () => {
  const works = `s.charAt(i)
    s.indexOf('b', i)
    s.equals("b")
    b.append(i).append("cd").setLength(n)
    Arrays.binarySearch(a, i)
    Arrays.fill(a, i, i + 1, 0)
    list.add(list.remove(n - 1))
    list.set(i, list.get(i))
    list.contains(0)
    map.put(i + "," + i, map.getOrDefault(s, 0))
    tree.add(i); tree.ceiling(i)
    tree.add(i); tree.size(); tree.descendingSet().size(); tree.headSet(i, true).last()
    linked.add(0, linked.remove(n - 1)); linked.listIterator(0)
    Collections.addAll(list, 1, 2); Objects.nonNull(a)
    b.append(s, i, i + 1); s.lastIndexOf('a', i)
    Arrays.stream(a).anyMatch(v -> v == 0)
    System.out.println(s)`.split(/\n\s*/);
  expect(await powersOfSteps(JAVA, 'A.java', inLoops(works), works)).toEqual(works.map((work) => [work, 1]));
});

test('a call with no price is named, and no class is claimed', { tags: 'slow' }, async () => {
  const code = `class A { static int lcsLength(String x, String y) {
    x.matches("(a|b)*c");
    int[][] c = new int[x.length() + 1][y.length() + 1];
    for (int i = 0; i < x.length(); i++) for (int j = 0; j < y.length(); j++)
      c[i + 1][j + 1] = x.charAt(i) == y.charAt(j) ? c[i][j] + 1 : Math.max(c[i][j + 1], c[i + 1][j]);
    return c[x.length()][y.length()]; } }`;
  const { verdict, time, notes } = await gradeCode(code, undefined, 'A.java');
  expect([verdict, time.growth, notes.join()]).toEqual([
    'accepted',
    'unknown',
    expect.stringContaining('String.matches'),
  ]);
});

const IDIOMS = `import java.util.*;
import java.util.function.*;
interface Shape { int SIDES = "abc".length(); default int sides() { return SIDES; } }
class Base { static int size = A.given + 1; int twice(int v) { return 2 * v; } }
class A extends ArrayList<Integer> implements Shape {
  enum Arrow { UP, LEFT }
  static int given;
  static final long[] BIG = {1L << 40};
  class Inner extends Base { Inner(int v) { add(twice(v)); } }
  static List<Object> idioms(int n) {
    given = n;
    A a = new A();
    a.new Inner(n > 2 ? new int[n].length : 0);
    int hash = Integer.MAX_VALUE * n, cases = 0;
    for (String word : "a bb c".split(" ")) switch (word) { case "a": cases += 1; case "bb": cases += 10; break; default: cases += 100; }
    for (Arrow arrow : Arrow.values()) switch (arrow) { case UP: continue; default: cases += 1000; }
    do switch (n) { case 1: case 2: case 3: n--; break; case 9999: default: n = 0; } while (n > 0);
    Function<Integer, String> shown = String::valueOf;
    try { synchronized (a) { a.get(5); } } catch (RuntimeException error) { a.add(-1); } finally { a.add(7); }
    return List.of(a, hash, cases, Base.size, a.sides(), BIG[0] + 0.5, new StringBuilder(n == 0 ? shown.apply(n) : "").toString());
  }
}`;

const JVMS = '/usr/lib/jvm';
const installed = (existsSync(JVMS) ? readdirSync(JVMS) : []).map((name) => realpathSync(join(JVMS, name)));
const ALL_JDKS = ['', ...new Set(installed.filter((home) => existsSync(join(home, 'jmods'))))];

test('each JDK computes what plain Java does, and counts the same steps', async () => {
  const counts = new Set();
  for (const home of ALL_JDKS) {
    vi.stubEnv('GRADE_JAVA', home || process.env.GRADE_JAVA);
    const [{ answer, error, steps }] = await (await openProgram(JAVA, 'A.java', IDIOMS)).call('idioms', [0]);
    expect(answer ?? error, home).toEqual([[0, -1, 7], 0, 1121, 1, 3, 2 ** 40 + 0.5, '0']);
    counts.add(steps);
  }
  expect([...counts]).toHaveLength(1);
});
