package interleave.view;

import interleave.internal.IntRange;
import interleave.internal.java.guest.ModelMemory;
import interleave.internal.model.Words;
import interleave.memory.Cell;
import interleave.memory.MisuseException;
import interleave.registers.Tower;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Builds a tower, and counts the registers on each of its storeys. */
final class TowerPicture {
  private static final int MOST_BITS = 400_000;
  private static final int MOST_BRICKS = 60;
  private static final double STOREY = 44;
  private static final double CENTRE = 400;

  /** What the registers on a storey are, and why one needs as many of the next as it does. */
  private record Storey(String kind, String strength, String parts) {}

  private static final List<Storey> STOREYS =
      List.of(
          new Storey("atomic MRMW", "green", "one per writer"),
          new Storey("atomic MRSW", "green", "readers × readers"),
          new Storey("atomic SRSW", "green", "with a stamp"),
          new Storey("regular M-valued", "blue", "one per value"),
          new Storey("regular Boolean", "blue", "written on change"),
          new Storey("safe MRSW", "amber", "one per reader"),
          new Storey("safe SRSW bit", "amber", ""));

  private final String title;

  /** From the top down. */
  private final long[] counts = new long[STOREYS.size()];

  TowerPicture(int threads, int calls, int values) {
    if (threads < 1 || calls < 1 || values < 1) {
      throw new MisuseException(
          "Diagram.tower needs at least 1 thread, 1 call and 1 value, not %d, %d and %d."
              .formatted(threads, calls, values));
    }
    title =
        "The tower for %s, %s each and %s"
            .formatted(
                Words.count(threads, "thread"),
                Words.count(calls, "call"),
                Words.count(values, "value"));
    double bits =
        Math.pow(threads, 3) * values * ((double) threads * calls + 1) * Math.pow(calls + 1.0, 2);
    if (bits > MOST_BITS) {
      throw new MisuseException(
          String.format(
              Locale.ROOT,
              "%s has %,.0f bits. Diagram.tower builds what it draws, and stops at %,d.",
              title,
              bits,
              MOST_BITS));
    }
    ModelMemory memory = new ModelMemory(threads);
    new Tower(memory, calls).atomicMrmw(memory.cell("r", 0).holding(new IntRange(values)));
    count(memory.descriptions());
  }

  /**
   * A bit's name is its path down the storeys, and a register's bits are made one after another.
   */
  private void count(Cell<?>[] bits) {
    List<String> previous = List.of();
    for (Cell<?> bit : bits) {
      List<String> path = new ArrayList<>(List.of(bit.name().split("\\.", -1)));
      path.removeIf("code"::equals); // An encoding is no storey.
      for (int depth = 0; depth < counts.length; depth++) {
        boolean same =
            !previous.isEmpty()
                && path.subList(0, depth + 1).equals(previous.subList(0, depth + 1));
        counts[depth] += same ? 0 : 1;
      }
      previous = path;
    }
  }

  Storyboard draw() {
    Sketch sketch = new Sketch();
    StringJoiner state = new StringJoiner("\n");
    int base = counts.length - 1;
    for (int depth = 0; depth <= base; depth++) {
      Storey storey = STOREYS.get(depth);
      double y = STOREY * (depth + 0.5);
      String number = Words.number(counts[depth]);
      sketch.text("muted", 0, y, depth == base ? "base" : "storey " + (base - depth));
      sketch.text("bold", 78, y, storey.kind);
      bricks(sketch, storey.strength, counts[depth], y, 110 + 36.0 * depth);
      sketch.text("code bold end", CENTRE + 176 + Sketch.measure("0".repeat(digits())), y, number);
      String line =
          (depth == base ? "Base" : "Storey " + (base - depth)) + ": " + number + " " + storey.kind;
      if (depth < base) {
        long each = counts[depth + 1] / counts[depth];
        double x = CENTRE + 186 + Sketch.measure("0".repeat(digits()));
        sketch.arrow("muted", x, y + 4, x + 12, y + 12, x + 12, y + STOREY - 14, x, y + STOREY - 4);
        sketch.text("", x + 20, y + STOREY / 2, "× " + each + ", " + storey.parts);
        line += ", each made of " + each;
      }
      state.add(line + ".");
    }
    Legend legend =
        new Legend()
            .box("wash green", "atomic")
            .box("wash blue", "regular")
            .box("wash amber", "safe")
            .arrow("muted", "each is made of");
    String caption =
        "One atomic register at the top stands on %s. A brick is a register, on storeys of up to %d."
            .formatted(Words.count(counts[base], "safe bit"), MOST_BRICKS);
    return Storyboard.of(title, legend, sketch, caption, state.toString());
  }

  private int digits() {
    return Words.number(counts[counts.length - 1]).length();
  }

  /** A storey of more bricks than can be told apart is hatched. */
  private static void bricks(Sketch sketch, String colour, long count, double y, double wide) {
    double left = CENTRE - wide / 2;
    double top = y - STOREY / 2 + 3;
    sketch.box("wash " + colour, left, top, wide, STOREY - 6);
    long joints = count <= MOST_BRICKS ? count : Math.round(wide / 4);
    List<Double> points = new ArrayList<>();
    for (int i = 1; i < joints; i++) {
      points.add(left + wide * i / joints);
    }
    sketch.hatch(count <= MOST_BRICKS ? colour : colour + " faint", points, top, STOREY - 6);
  }
}
