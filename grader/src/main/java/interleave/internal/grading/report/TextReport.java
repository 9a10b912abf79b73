package interleave.internal.grading.report;

import com.google.gson.JsonObject;
import interleave.internal.grading.run.Mark;
import interleave.internal.grading.run.Result;
import interleave.internal.grading.sheet.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Results for a terminal or a script. */
public final class TextReport {
  private TextReport() {}

  /** The score, and each test with the reason for lost points. */
  public static String full(Result result) {
    List<String> lines = new ArrayList<>(List.of(headline(result)));
    if (!result.problem().isEmpty()) {
      lines.add(indented(result.problem(), 2));
    } else {
      for (Mark mark : result.marks()) {
        lines.add(
            "  %s %d/%d  %s"
                .formatted(
                    mark.passed() ? "pass" : "FAIL", mark.score(), mark.points(), title(mark)));
        if (!mark.reason().isEmpty()) {
          lines.add(indented(mark.reason(), 12));
        }
      }
    }
    result.notes().forEach(note -> lines.add(indented(note, 2)));
    return Escape.plain(String.join("\n", lines));
  }

  /** One line: the score, and the first reason for lost points. */
  public static String brief(Result result) {
    String reason =
        result.marks().stream()
            .filter(Mark::wentWrong)
            .map(Mark::summary)
            .findFirst()
            .orElse(result.problem());
    if (result.notes().stream().anyMatch(note -> note.endsWith(Result.UNTOUCHED))) {
      reason = "not started";
    }
    String line =
        "%-32s %3d/%-3d %s".formatted(result.exercise(), result.score(), result.max(), reason);
    return Escape.line(line).strip();
  }

  /** One object on one line. */
  public static String json(String submission, Result result) {
    return json(submission, result, BigDecimal.valueOf(result.score()));
  }

  /** The same with a score that the instructor may have changed. */
  public static String json(String submission, Result result, BigDecimal score) {
    JsonObject line = new JsonObject();
    line.addProperty("submission", submission);
    line.addProperty("exercise", result.exercise());
    line.addProperty("score", new BigDecimal(Numbers.text(score)));
    line.addProperty("max", result.max());
    return line.toString();
  }

  /** "17/20". */
  public static String total(List<Result> results) {
    return results.stream().mapToInt(Result::score).sum()
        + "/"
        + results.stream().mapToInt(Result::max).sum();
  }

  /** All that there is to say about one test. */
  public static String explanation(Result result, Mark mark) {
    List<String> parts = new ArrayList<>(List.of(result.problem(), mark.reason(), mark.detail()));
    parts.removeIf(String::isEmpty);
    return Escape.plain(String.join("\n\n", parts));
  }

  static String title(Mark mark) {
    return mark.title() + (mark.hidden() ? " (hidden scenario)" : "");
  }

  private static String headline(Result result) {
    return "%s: %d/%d".formatted(result.exercise(), result.score(), result.max());
  }

  private static String indented(String text, int spaces) {
    return text.indent(spaces).stripTrailing();
  }
}
