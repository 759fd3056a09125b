package grade;

import static grade.Sizes.lengthOf;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;

/** The prices that depend on how a collection is kept: in an array, in links, in a tree or by hash. */
public final class Containers {
  /** A range of a tree is as deep as the tree that it was just taken from. */
  private static long lastTreeSize;
  /** A range remembers its size until the tree changes. */
  private static Object countedRange;
  private static long countedSize;

  private Containers() {}

  static void begin() {
    countedRange = null;
    lastTreeSize = 0;
    Collisions.endLookUp();
  }

  /** The size of a collection is asked for. */
  public static void count(Object values) {
    if (Sizes.isRange(values)) {
      long size = lengthOf(values);
      Meter.charge(values == countedRange && size == countedSize ? 0 : size);
      countedRange = values;
      countedSize = size;
    }
  }

  private static boolean isTree(Object values) {
    return values instanceof SortedMap || values instanceof SortedSet || values instanceof PriorityQueue;
  }

  /** One element of a collection is reached. */
  public static void reach(Object values) {
    if (isTree(values)) {
      lastTreeSize = Sizes.isRange(values) ? lastTreeSize : lengthOf(values);
      Meter.charge(Costs.halvings(lastTreeSize));
    }
  }

  /** A string keeps its hash, and was charged when it was made. A list is hashed anew each time. */
  public static void hash(Object key) {
    if (key instanceof Collection || key instanceof Map) {
      Meter.chargeCopy(Costs.text(lengthOf(key)));
    }
  }

  public static void reach(Object values, Object key) {
    // A test for a class is far quicker than one for an interface, and a memo comes here for every cell.
    if (values instanceof HashMap) {
      Collisions.beginLookUp(((HashMap<?, ?>) values).size());
    } else if (values instanceof ArrayList) {
      return;
    } else if (isTree(values)) {
      reach(values);
    } else if (!(values instanceof Map || values instanceof Set)) {
      return;
    } else if (!Sizes.isRange(values)) {
      Collisions.beginLookUp((int) lengthOf(values));
    }
    hash(key instanceof Integer || key instanceof String ? null : key);
    Tables.noteKey(values, key);
  }

  public static void reach(Object values, int index) {
    if (Sizes.isLinked(values)) {
      Meter.charge(Math.min(index, lengthOf(values) - index));
    }
  }

  public static void reach(Object values, int first, int second) {
    reach(values, first);
    reach(values, second);
  }

  /** Each element goes into a collection, which may be a tree. */
  public static void addEach(Object values, Object added) {
    Costs.copy(added);
    if (isTree(values)) {
      Meter.charge(lengthOf(added) * Costs.halvings(lengthOf(values) + lengthOf(added)));
    }
  }

  /** A tree is built from elements, which takes linear time only if they come from one. */
  public static void buildTree(Object elements) {
    Costs.copy(elements);
    Meter.charge(isTree(elements) ? 0 : lengthOf(elements) * Costs.halvings(lengthOf(elements)));
  }

  /** An element goes in or out at the front. */
  public static void moveAll(Object values) {
    if (values instanceof List) {
      move(values, 0);
    } else {
      reach(values);
    }
  }

  /** An element goes in or out where an iterator stands. */
  public static void moveRest(Object iterator) {
    Meter.charge(Sizes.ahead(iterator));
  }

  /** A part of a list changes its length, and the elements behind that part move. */
  public static void moveBehind(Object values) {
    Meter.charge(Sizes.behind(values));
  }

  /** An element goes in or out, and those after it move. */
  public static void move(Object values, int index) {
    reach(values, index);
    moveBehind(values);
    Costs.scan(values, index, values instanceof Deque || Sizes.isLinked(values) ? index : (int) lengthOf(values));
  }

  public static void search(Object values, Object item) {
    if (values instanceof String && item != null) {
      Costs.found(((String) values).indexOf(item.toString()), values);
    } else if (values instanceof List) {
      Costs.found(((List<?>) values).indexOf(item), values);
    } else if (values instanceof Set || values instanceof Map) {
      reach(values, item);
    } else {
      Costs.scan(values);
    }
  }
}
