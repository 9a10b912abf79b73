package interleave.bench;

import java.lang.reflect.Method;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jetbrains.kotlinx.lincheck.Actor;
import org.jetbrains.kotlinx.lincheck.execution.ExecutionScenario;
import org.jetbrains.lincheck.LincheckAssertionError;
import org.jetbrains.lincheck.datastructures.ModelCheckingOptions;

/**
 * The peer for registers: Lincheck's model checker on {@code r r|r r|w1 w2}. It gets the register
 * as its own users would write it, on a JDK atomic array, so that it has no memory layer to
 * instrument.
 */
public final class LincheckPeer {
  static final int SCHEDULES = 10_000;
  static final String MEDIAN = "median seconds: ";

  private static final int READERS = 2;

  private LincheckPeer() {}

  /** Takes a catalogue name, the warm-ups and the timed repeats, and prints the median time. */
  public static void main(String[] args) throws NoSuchMethodException {
    boolean broken = args[0].equals("mrsw-diagonal");
    Class<?> type = broken ? Diagonal.class : Table.class;
    Method read = type.getMethod("read", int.class);
    Method write = type.getMethod("write", int.class);
    List<List<Actor>> threads = List.of(calls(read, 0, 0), calls(read, 1, 1), calls(write, 1, 2));
    double seconds =
        Timing.median(
            Integer.parseInt(args[1]),
            Integer.parseInt(args[2]),
            () -> {
              if (refutes(type, Sequential.class, threads, SCHEDULES) != broken) {
                throw new IllegalStateException("Lincheck gave the wrong verdict on " + args[0]);
              }
            });
    System.out.println(MEDIAN + seconds);
    System.exit(0);
  }

  private static List<Actor> calls(Method method, int first, int second) {
    return List.of(new Actor(method, List.of(first)), new Actor(method, List.of(second)));
  }

  /** The time that a peer's process printed. */
  static double median(String output) {
    return output
        .lines()
        .filter(line -> line.startsWith(MEDIAN))
        .mapToDouble(line -> Double.parseDouble(line.substring(MEDIAN.length())))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("Lincheck gave no time:\n" + output));
  }

  static boolean refutes(
      Class<?> type, Class<?> specification, List<List<Actor>> threads, int schedules) {
    try {
      new ModelCheckingOptions()
          .iterations(0)
          .invocationsPerIteration(schedules)
          .addCustomScenario(new ExecutionScenario(List.of(), threads, List.of(), null))
          .sequentialSpecification(specification)
          .minimizeFailedScenario(false)
          .check(type);
      return false;
    } catch (LincheckAssertionError e) {
      if (String.valueOf(e.getMessage()).contains("Invalid execution results")) {
        return true;
      }
      throw e;
    }
  }

  private record Stamped(long stamp, int value) {}

  /** {@code atomic-mrsw}, access for access. */
  public static class Table {
    private final AtomicReferenceArray<Stamped> table =
        new AtomicReferenceArray<>(READERS * READERS);
    private long lastStamp;

    public Table() {
      for (int i = 0; i < table.length(); i++) {
        table.set(i, new Stamped(0, 0));
      }
    }

    public int read(int me) {
      Stamped newest = table.get(me);
      for (int i = 1; i < READERS; i++) {
        Stamped seen = table.get(i * READERS + me);
        newest = seen.stamp > newest.stamp ? seen : newest;
      }
      for (int j = 0; j < READERS; j++) {
        if (j != me || writesDiagonal()) {
          table.set(me * READERS + j, newest);
        }
      }
      return newest.value;
    }

    public void write(int value) {
      Stamped stamped = new Stamped(++lastStamp, value);
      for (int i = 0; i < READERS; i++) {
        table.set(i * READERS + i, stamped);
      }
    }

    boolean writesDiagonal() {
      return false;
    }
  }

  /** {@code mrsw-diagonal}. */
  public static final class Diagonal extends Table {
    @Override
    boolean writesDiagonal() {
      return true;
    }
  }

  /** The specification. */
  public static final class Sequential {
    private int value;

    public int read(int me) {
      return value;
    }

    public void write(int newValue) {
      value = newValue;
    }
  }
}
