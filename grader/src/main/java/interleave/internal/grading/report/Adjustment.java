package interleave.internal.grading.report;

import interleave.internal.grading.sheet.Numbers;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What the instructor decided by hand about one student's points.
 *
 * @param part an exercise, a piece of work that is marked by hand, or "" for the total
 * @param score replaces the part's score
 * @param add is added after that, and is negative for a penalty
 */
public record Adjustment(
    String part, @Nullable BigDecimal score, @Nullable BigDecimal add, String comment) {

  /** "dekker: set to 8 by the instructor (a misspelt name)." */
  String sentence() {
    String change =
        (score == null ? "" : "set to " + Numbers.text(score))
            + (score == null || add == null ? "" : " and ")
            + (add == null ? "" : (add.signum() < 0 ? "" : "+") + Numbers.text(add));
    if (change.isEmpty()) {
      return (part.isEmpty() ? "Instructor: " : part + ", instructor: ") + comment;
    }
    return "%s: %s by the instructor%s."
        .formatted(
            part.isEmpty() ? "Total" : part, change, comment.isEmpty() ? "" : " (" + comment + ")");
  }
}
