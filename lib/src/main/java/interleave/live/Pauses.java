package interleave.live;

import interleave.internal.Names;
import interleave.internal.Plan;
import interleave.internal.model.Words;
import interleave.memory.Strength;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What an experiment does to its threads' timing, in words.
 *
 * @param rests the nanoseconds for which a thread rests after each pass, by its id
 * @param flickers whether there are safe or regular cells whose writes stay open
 * @param fenced whether every access is made as if it were volatile
 */
record Pauses(Settings settings, Map<Integer, Long> rests, boolean flickers, boolean fenced) {
  static Pauses of(
      Plan plan, Settings settings, Map<Integer, Long> rests, Map<Strength, Integer> cells) {
    boolean weak =
        cells.getOrDefault(Strength.SAFE, 0) + cells.getOrDefault(Strength.REGULAR, 0) > 0;
    boolean flickers = weak && settings.cells() == Settings.Cells.FLICKERING;
    return new Pauses(settings, rests, flickers, plan.semantics().allVolatile());
  }

  /** Short enough for a chart's title. */
  String phrase() {
    List<String> parts = new ArrayList<>();
    double jitter = settings.jitter();
    if (jitter > 0) {
      parts.add("pauses before " + share(jitter));
    }
    if (flickers && settings.windowNanos() > 0) {
      parts.add("writes open for " + time(settings.windowNanos()));
    }
    new TreeMap<>(rests)
        .forEach(
            (thread, nanos) -> {
              if (nanos > 0) {
                parts.add(Names.thread(thread) + " resting " + time(nanos) + " a pass");
              }
            });
    return parts.isEmpty() ? "no pauses" : String.join(", ", parts);
  }

  String sentence() {
    return "Real threads, with "
        + (fenced ? "every variable volatile and " : "")
        + phrase()
        + "."
        + (settings.jitter() > 0
            ? " An ordinary test does not pause; jitter(0) turns the pauses off."
            : "");
  }

  private static String share(double probability) {
    long oneIn = Math.round(1 / probability);
    if (Math.abs(oneIn * probability - 1) < 1e-9) {
      return oneIn == 1 ? "every step" : "1 in " + Words.number(oneIn) + " steps";
    }
    return plain(BigDecimal.valueOf(probability).movePointRight(2)) + "% of steps";
  }

  private static String time(long nanos) {
    BigDecimal exact = BigDecimal.valueOf(nanos);
    if (nanos < 1_000) {
      return nanos + " ns";
    }
    return nanos < 1_000_000
        ? plain(exact.movePointLeft(3)) + " µs"
        : plain(exact.movePointLeft(6)) + " ms";
  }

  private static String plain(BigDecimal number) {
    return number.round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}
