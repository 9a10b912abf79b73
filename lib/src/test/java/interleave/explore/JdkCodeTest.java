package interleave.explore;

import static org.assertj.core.api.Assertions.assertThat;

import interleave.Scenario;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import java.util.concurrent.atomic.AtomicMarkableReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.AtomicStampedReference;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The JDK's own classes give in the explorer what they give outside it. */
@SuppressWarnings({"JdkObsolete", "ReturnValueIgnored", "ModifyCollectionInEnhancedForLoop"})
class JdkCodeTest {
  private enum Colour {
    RED,
    GREEN
  }

  private record Point(int x, String name) {}

  private static final class Counted {
    static final AtomicIntegerFieldUpdater<Counted> COUNT =
        AtomicIntegerFieldUpdater.newUpdater(Counted.class, "count");
    volatile int count;
  }

  private static final Map<String, Callable<Object>> SAMPLES =
      Map.of(
          "lists",
          JdkCodeTest::lists,
          "maps",
          JdkCodeTest::maps,
          "streams",
          JdkCodeTest::streams,
          "text",
          JdkCodeTest::text,
          "arrays",
          JdkCodeTest::arrays,
          "concurrent",
          JdkCodeTest::concurrent,
          "atomics",
          JdkCodeTest::atomics,
          "numbers",
          JdkCodeTest::numbers,
          "exceptions",
          JdkCodeTest::exceptions);

  @TestFactory
  Stream<DynamicTest> computesTheSame() {
    return new TreeMap<>(SAMPLES)
        .entrySet().stream()
            .map(
                sample ->
                    DynamicTest.dynamicTest(
                        sample.getKey(),
                        () ->
                            assertThat(Scenario.program(sample.getValue()).outcomes().runs())
                                .containsOnlyKeys(sample.getValue().call().toString())));
  }

  private static String lists() {
    List<Integer> list = new ArrayList<>(List.of(5, 3, 9, 1));
    Collections.sort(list);
    list.removeIf(x -> x == 3);
    Collections.shuffle(list, new Random(42));
    var heap = new PriorityQueue<>(list);
    return list
        + ""
        + new LinkedList<>(list).descendingIterator().next()
        + new ArrayDeque<>(list).pollLast()
        + heap.poll()
        + list.hashCode();
  }

  private static String maps() {
    Map<Long, Integer> crowded = new HashMap<>();
    for (long i = 0; i < 80; i++) {
      crowded.merge(i << 32 | i, 1, Integer::sum);
    }
    var colours = new EnumMap<>(Map.of(Colour.valueOf("GREEN"), new Point(1, "p")));
    return new TreeMap<>(crowded).headMap(3L << 32)
        + ""
        + crowded.keySet().stream().limit(5).toList()
        + colours
        + EnumSet.allOf(Colour.class)
        + new TreeSet<>(Set.of(3, 1, 2));
  }

  private static String streams() {
    return IntStream.range(0, 20)
            .mapToObj(i -> "n" + i)
            .sorted(Comparator.comparing(String::length).thenComparing(Comparator.reverseOrder()))
            .limit(5)
            .collect(Collectors.joining(",", "[", "]"))
        + Stream.of(1, 2, 3).collect(Collectors.groupingBy(x -> x % 2, Collectors.counting()))
        + Stream.of(List.of(1), List.of(1, 3)).flatMap(List::stream).distinct().toList()
        + LongStream.of(1, 2).average();
  }

  private static String text() {
    String text = "Hello, World";
    StringBuilder builder =
        new StringBuilder().append(2.5).append(new Point(1, null)).insert(0, 'x').reverse();
    return text.toUpperCase(Locale.ROOT)
        + Arrays.toString(text.split(", ", -1))
        + String.format(Locale.ROOT, "%5d %s %.2f", 3, new Point(2, "q"), 1.234)
        + String.join("-", List.of("a", "b"))
        + text.chars().sum()
        + new String(text.toCharArray())
        + builder
        + new StringBuffer("q").append(1)
        + new StringJoiner(",").add("a").add("b")
        + "a\nb".lines().count()
        + Pattern.compile("(\\d+)").matcher("a12").replaceAll("<$1>");
  }

  private static String arrays() {
    int[] numbers = IntStream.range(0, 100).map(i -> i * 37 % 101).toArray();
    Arrays.sort(numbers);
    Integer[] boxes = {3, 1, 2};
    Arrays.sort(boxes, Collections.reverseOrder());
    return Arrays.binarySearch(numbers, 50)
        + ""
        + Arrays.equals(numbers, numbers.clone())
        + Arrays.hashCode(numbers)
        + Arrays.asList(Arrays.copyOf(boxes, 2));
  }

  private static String concurrent() throws InterruptedException {
    Map<Integer, Integer> map = new ConcurrentHashMap<>();
    IntStream.range(0, 30).forEach(i -> map.merge(i % 20, 1, Integer::sum));
    var blocking = new LinkedBlockingQueue<Integer>();
    blocking.put(4);
    return map
        + ""
        + new ConcurrentLinkedQueue<>(List.of(1, 2)).poll()
        + new CopyOnWriteArrayList<>(List.of(1))
        + blocking.take();
  }

  private static String atomics() {
    var number = new AtomicInteger();
    var array = new AtomicReferenceArray<String>(2);
    var stamped = new AtomicStampedReference<>("a", 0);
    var marked = new AtomicMarkableReference<>("a", false);
    return number.updateAndGet(x -> x + 2)
        + ""
        + array.compareAndSet(1, null, "b")
        + array
        + stamped.compareAndSet("a", "c", 1, 2)
        + stamped.compareAndSet("a", "c", 0, 1)
        + stamped.getStamp()
        + marked.attemptMark("a", true)
        + marked.isMarked()
        + Counted.COUNT.incrementAndGet(new Counted());
  }

  private static String numbers() {
    return BigInteger.valueOf(7).pow(30)
        + " "
        + Integer.toBinaryString(10)
        + Integer.valueOf("7")
        + Math.floorMod(-1, 3)
        + Math.ceil(Math.log(9) / Math.log(2))
        + Duration.ofMillis(1500).toNanos()
        + Character.isDigit('1');
  }

  private static String exceptions() {
    List<Runnable> faults =
        List.of(
            () -> new ArrayList<>().get(2),
            () -> Integer.parseInt("x"),
            () -> Math.addExact(Integer.MAX_VALUE, 1),
            () -> Optional.empty().orElseThrow(),
            () -> {
              List<Integer> list = new ArrayList<>(List.of(1, 2, 3));
              for (Integer item : list) {
                list.remove(item);
              }
            });
    StringBuilder text = new StringBuilder();
    for (Runnable fault : faults) {
      try {
        fault.run();
      } catch (RuntimeException e) {
        text.append(e);
      }
    }
    return text.toString();
  }
}
