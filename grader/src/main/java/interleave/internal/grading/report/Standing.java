package interleave.internal.grading.report;

import interleave.internal.Names;
import interleave.internal.grading.run.Result;
import interleave.internal.grading.sheet.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * One student's points: what the tests gave, and what the instructor made of it.
 *
 * @param manual the most points of each piece of work that is marked by hand
 */
public record Standing(
    List<Result> results, Map<String, BigDecimal> manual, List<Adjustment> adjustments) {

  /** As the tests have it. */
  static Standing of(List<Result> results) {
    return new Standing(results, Map.of(), List.of());
  }

  public Standing withoutPictures() {
    return new Standing(
        results.stream().map(Result::withoutPictures).toList(), manual, adjustments);
  }

  public BigDecimal score(Result result) {
    return adjusted(result.exercise(), BigDecimal.valueOf(result.score()));
  }

  BigDecimal manualScore(String part) {
    return adjusted(part, BigDecimal.ZERO);
  }

  /** The sum of the exercises' scores. */
  BigDecimal exercises() {
    return sum(results.stream().map(this::score));
  }

  public BigDecimal total() {
    return adjusted("", exercises().add(sum(manual.keySet().stream().map(this::manualScore))));
  }

  public BigDecimal max() {
    int tests = results.stream().mapToInt(Result::max).sum();
    return sum(manual.values().stream()).add(BigDecimal.valueOf(tests));
  }

  /** "17.5/20". */
  public String fraction() {
    return Numbers.text(total()) + "/" + Numbers.text(max());
  }

  /** A sentence for each adjustment, and one on work that still lacks its mark. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(adjustments.stream().map(Adjustment::sentence).toList());
    List<String> unmarked =
        manual.keySet().stream()
            .filter(part -> on(part).allMatch(a -> a.score() == null && a.add() == null))
            .toList();
    if (!unmarked.isEmpty()) {
      notes.add("No mark for " + Names.and(unmarked) + ".");
    }
    return notes;
  }

  /** No penalty takes a score below zero. */
  private BigDecimal adjusted(String part, BigDecimal given) {
    BigDecimal score =
        on(part).map(Adjustment::score).filter(Objects::nonNull).findFirst().orElse(given);
    BigDecimal added = sum(on(part).map(Adjustment::add).filter(Objects::nonNull));
    return score.add(added).max(BigDecimal.ZERO);
  }

  private Stream<Adjustment> on(String part) {
    return adjustments.stream().filter(adjustment -> adjustment.part().equals(part));
  }

  private static BigDecimal sum(Stream<BigDecimal> points) {
    return points.reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
