import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Each method that takes n makes one priced call about n times, on n items. It keeps to the library of Java 11. */
public final class Probes {
  // The builders are lambdas, so that every method is a probe.
  private static final IntFunction<int[]> ARRAY = n -> IntStream.range(0, n).toArray();
  private static final IntFunction<List<Integer>> LIST =
      n -> IntStream.range(0, n).boxed().collect(Collectors.toCollection(ArrayList::new));
  private static final IntFunction<Map<Integer, Integer>> MAP =
      n -> IntStream.range(0, n).boxed().collect(Collectors.toMap(i -> i, i -> i));
  /** Sixteen letters cost as much as one element. */
  private static final IntFunction<String> TEXT = n -> "ab".repeat(8 * n);

  private Probes() {}

  static int arrayNew(int n) {
    int[] array = ARRAY.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      array = new int[n];
      sum += array[i];
    }
    return sum;
  }

  static int arrayClone(int n) {
    int[] array = ARRAY.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      array = array.clone();
      sum += array[i];
    }
    return sum;
  }

  static int arrayCopyOf(int n) {
    int[] array = ARRAY.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      array = Arrays.copyOf(array, n);
      sum += array[i];
    }
    return sum;
  }

  static int arrayCopy(int n) {
    int[] array = ARRAY.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      System.arraycopy(array, 0, array, 1, n - 1);
      sum += array[i];
    }
    return sum;
  }

  static int arrayFill(int n) {
    int[] array = ARRAY.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      Arrays.fill(array, i);
      sum += array[i];
    }
    return sum;
  }

  static int arrayEquals(int n) {
    int[] array = ARRAY.apply(n);
    int[] same = ARRAY.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += Arrays.equals(array, same) ? 1 : 0;
    }
    return sum;
  }

  static int arrayHashCode(int n) {
    int[] array = ARRAY.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += Arrays.hashCode(array);
    }
    return sum;
  }

  static int arrayDeepHashCode(int n) {
    int[][] table = {ARRAY.apply(n), ARRAY.apply(n)};
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += Arrays.deepHashCode(table);
    }
    return sum;
  }

  static int arrayToString(int n) {
    int[] array = ARRAY.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += Arrays.toString(array).length();
    }
    return sum;
  }

  static int arrayBinarySearch(int n) {
    int[] array = ARRAY.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += Arrays.binarySearch(array, i);
    }
    return sum;
  }

  static int arraySortSorted(int n) {
    int[] array = ARRAY.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      Arrays.sort(array);
      sum += array[i];
    }
    return sum;
  }

  static int arraySortShuffled(int n) {
    int[] array = new Random(1).ints(n).toArray();
    int sum = 0;
    for (int i = 0; i < n; i++) {
      int[] copy = array.clone();
      Arrays.sort(copy);
      sum += copy[i];
    }
    return sum;
  }

  static int listCopy(int n) {
    List<Integer> list = LIST.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      list = new ArrayList<>(list);
      sum += list.get(i);
    }
    return sum;
  }

  static int listAddAll(int n) {
    List<Integer> list = LIST.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      List<Integer> other = new ArrayList<>();
      other.addAll(list);
      sum += other.get(i);
    }
    return sum;
  }

  static int listAddFew(int n) {
    List<Integer> list = LIST.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      Collections.addAll(list, i, i);
      sum += list.size();
    }
    return sum;
  }

  static int listGetAndSet(int n) {
    List<Integer> list = LIST.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += list.set(i, list.get(n - 1 - i));
    }
    return sum;
  }

  static int listAddAtEnd(int n) {
    List<Integer> list = LIST.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      list.add(list.remove(n - 1));
      sum += list.size();
    }
    return sum;
  }

  static int listAddAtFront(int n) {
    List<Integer> list = LIST.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      list.add(0, list.remove(n - 1));
      sum += list.size();
    }
    return sum;
  }

  static int listRemoveAtFront(int n) {
    List<Integer> list = LIST.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      list.add(list.remove(0));
      sum += list.size();
    }
    return sum;
  }

  static int listIteratorRemove(int n) {
    List<Integer> list = LIST.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      Iterator<Integer> place = list.iterator();
      int first = place.next();
      place.remove();
      list.add(first);
      sum += first;
    }
    return sum;
  }

  static int listContains(int n) {
    List<Integer> list = LIST.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += list.contains(i) ? 1 : 0;
    }
    return sum;
  }

  static int listIndexOf(int n) {
    List<Integer> list = LIST.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += list.indexOf(i);
    }
    return sum;
  }

  static int listLastIndexOfLast(int n) {
    List<Integer> list = LIST.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += list.lastIndexOf(n - 1);
    }
    return sum;
  }

  static int listMax(int n) {
    List<Integer> list = LIST.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += Collections.max(list);
    }
    return sum;
  }

  static int listReverse(int n) {
    List<Integer> list = LIST.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      Collections.reverse(list);
      sum += list.get(i);
    }
    return sum;
  }

  static int listBinarySearch(int n) {
    List<Integer> list = LIST.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += Collections.binarySearch(list, i);
    }
    return sum;
  }

  static int listSortSorted(int n) {
    List<Integer> list = LIST.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      Collections.sort(list);
      sum += list.get(i);
    }
    return sum;
  }

  static int listSortShuffled(int n) {
    List<Integer> list = LIST.apply(n);
    Collections.shuffle(list, new Random(1));
    int sum = 0;
    for (int i = 0; i < n; i++) {
      List<Integer> copy = new ArrayList<>(list);
      copy.sort(Comparator.reverseOrder());
      sum += copy.get(i);
    }
    return sum;
  }

  static int listAsKey(int n) {
    List<Integer> list = LIST.apply(n);
    Map<List<Integer>, Integer> map = new HashMap<>();
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += map.merge(list, 1, Integer::sum);
    }
    return sum;
  }

  static int linkedGet(int n) {
    List<Integer> list = new LinkedList<>(LIST.apply(n));
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += list.get(i);
    }
    return sum;
  }

  static int linkedViewGet(int n) {
    List<Integer> list = new LinkedList<>(LIST.apply(n));
    List<Integer> view = list.subList(0, n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += view.get(i);
    }
    return sum;
  }

  static int linkedAddAtFront(int n) {
    List<Integer> list = new LinkedList<>(LIST.apply(n));
    int sum = 0;
    for (int i = 0; i < n; i++) {
      list.add(0, list.remove(n - 1));
      sum += list.size();
    }
    return sum;
  }

  static int linkedListIterator(int n) {
    List<Integer> list = new LinkedList<>(LIST.apply(n));
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += list.listIterator(i).next();
    }
    return sum;
  }

  static int linkedBinarySearch(int n) {
    List<Integer> list = new LinkedList<>(LIST.apply(n));
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += Collections.binarySearch(list, i);
    }
    return sum;
  }

  static int linkedSwap(int n) {
    List<Integer> list = new LinkedList<>(LIST.apply(n));
    int sum = 0;
    for (int i = 0; i < n; i++) {
      Collections.swap(list, i, n / 2);
      sum += list.size();
    }
    return sum;
  }

  static int dequeAddFirst(int n) {
    Deque<Integer> deque = new ArrayDeque<>(LIST.apply(n));
    int sum = 0;
    for (int i = 0; i < n; i++) {
      deque.addFirst(deque.removeLast());
      sum += deque.size();
    }
    return sum;
  }

  static int heapPoll(int n) {
    Queue<Integer> heap = new PriorityQueue<>(LIST.apply(n));
    int sum = 0;
    for (int i = 0; i < n; i++) {
      heap.add(heap.poll() + n);
      sum += heap.peek();
    }
    return sum;
  }

  static int heapContains(int n) {
    Queue<Integer> heap = new PriorityQueue<>(LIST.apply(n));
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += heap.contains(i) ? 1 : 0;
    }
    return sum;
  }

  static int hashGet(int n) {
    Map<Integer, Integer> map = MAP.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += map.get(i);
    }
    return sum;
  }

  static int hashCopy(int n) {
    Map<Integer, Integer> map = MAP.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += new HashMap<>(map).size();
    }
    return sum;
  }

  static int hashContainsValue(int n) {
    Map<Integer, Integer> map = MAP.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += map.containsValue(-1) ? 1 : 0;
    }
    return sum;
  }

  static int treeCeiling(int n) {
    TreeSet<Integer> set = new TreeSet<>(LIST.apply(n));
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += set.ceiling(i);
    }
    return sum;
  }

  static int treeSize(int n) {
    TreeSet<Integer> set = new TreeSet<>(LIST.apply(n));
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += set.size();
    }
    return sum;
  }

  static int treeBuild(int n) {
    List<Integer> list = LIST.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += new TreeSet<>(list).size();
    }
    return sum;
  }

  static int treeRangeFirst(int n) {
    TreeSet<Integer> set = new TreeSet<>(LIST.apply(n));
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += set.tailSet(i).first();
    }
    return sum;
  }

  static int treeRangeSize(int n) {
    TreeSet<Integer> set = new TreeSet<>(LIST.apply(n));
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += set.headSet(i).size();
    }
    return sum;
  }

  static int treeMapRangeSize(int n) {
    TreeMap<Integer, Integer> map = new TreeMap<>(MAP.apply(n));
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += map.tailMap(i).size();
    }
    return sum;
  }

  static int streamSum(int n) {
    int[] array = ARRAY.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += Arrays.stream(array).sum();
    }
    return sum;
  }

  static int streamFirst(int n) {
    List<Integer> list = LIST.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += list.stream().findFirst().orElse(0);
    }
    return sum;
  }

  static int streamSorted(int n) {
    List<Integer> list = LIST.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += list.stream().sorted().findFirst().orElse(0);
    }
    return sum;
  }

  static int textCharAt(int n) {
    String text = TEXT.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += text.charAt(i);
    }
    return sum;
  }

  static int textSubstring(int n) {
    String text = TEXT.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += text.substring(i + 1).length();
    }
    return sum;
  }

  static int subListClear(int n) {
    List<Integer> list = LIST.apply(n);
    for (int i = 0; i < n; i++) {
      list.subList(0, 1).clear();
      list.add(i);
    }
    return list.get(0);
  }

  static int textJoin(int n) {
    String text = TEXT.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += (text + i).charAt(i);
    }
    return sum;
  }

  static int textToCharArray(int n) {
    String text = TEXT.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += text.toCharArray()[i];
    }
    return sum;
  }

  static int textIndexOf(int n) {
    String text = TEXT.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += text.indexOf('c');
    }
    return sum;
  }

  static int textLastIndexOfNear(int n) {
    String text = TEXT.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += text.lastIndexOf('a', i);
    }
    return sum;
  }

  static int textEquals(int n) {
    String text = TEXT.apply(n);
    String same = TEXT.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += text.equals(same) ? 1 : 0;
    }
    return sum;
  }

  static int textLowerCase(int n) {
    String text = TEXT.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += text.toLowerCase().length();
    }
    return sum;
  }

  static int textSplit(int n) {
    String text = TEXT.apply(n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += text.split("c").length;
    }
    return sum;
  }

  static int builderAppend(int n) {
    StringBuilder text = new StringBuilder(TEXT.apply(n));
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += text.append('a').length();
    }
    return sum;
  }

  static int builderAppendRange(int n) {
    String text = TEXT.apply(n);
    StringBuilder other = new StringBuilder();
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += other.append(text, i, i + 1).length();
    }
    return sum;
  }

  static int builderInsert(int n) {
    StringBuilder text = new StringBuilder(TEXT.apply(n));
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += text.insert(0, 'a').deleteCharAt(0).length();
    }
    return sum;
  }

  static int builderReverse(int n) {
    StringBuilder text = new StringBuilder(TEXT.apply(n));
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += text.reverse().charAt(i);
    }
    return sum;
  }

  static int bigIntegerAdd(int n) {
    BigInteger number = BigInteger.ONE.shiftLeft(64 * n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += BigInteger.ONE.add(number).signum();
    }
    return sum;
  }

  static int bitSetOr(int n) {
    BitSet bits = new BitSet();
    bits.set(0, 64 * n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      BitSet other = new BitSet();
      other.or(bits);
      sum += other.length();
    }
    return sum;
  }

  static int bitSetNextBit(int n) {
    BitSet bits = new BitSet();
    bits.set(0, 64 * n);
    int sum = 0;
    for (int i = 0; i < n; i++) {
      sum += bits.nextSetBit(i);
    }
    return sum;
  }
}
