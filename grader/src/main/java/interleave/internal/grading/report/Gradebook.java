package interleave.internal.grading.report;

import interleave.internal.grading.run.Result;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A class's scores as CSV (RFC 4180), a row per submission. */
public final class Gradebook {
  private static final String FORMAT = "1";

  /** {@code results} is in the order of the exercises, or empty if there is no grade. */
  public record Row(String submission, List<Result> results, List<String> notes, String report) {}

  private Gradebook() {}

  public static String csv(List<String> exercises, List<Row> rows) {
    StringBuilder csv = new StringBuilder("submission,");
    csv.append(String.join(",", exercises)).append(",total,max,notes,report,format\r\n");
    for (Row row : rows) {
      List<String> fields = new ArrayList<>(List.of(Escape.csv(row.submission())));
      if (row.results().isEmpty()) {
        fields.addAll(Collections.nCopies(exercises.size() + 2, ""));
      } else {
        row.results().forEach(result -> fields.add(String.valueOf(result.score())));
        fields.add(String.valueOf(row.results().stream().mapToInt(Result::score).sum()));
        fields.add(String.valueOf(row.results().stream().mapToInt(Result::max).sum()));
      }
      fields.add(Escape.csv(String.join(" ", row.notes())));
      fields.add(Escape.csv(row.report()));
      fields.add(FORMAT);
      csv.append(String.join(",", fields)).append("\r\n");
    }
    // Excel reads a file as UTF-8 only if it has a byte-order mark, which other readers trip over.
    return (csv.chars().allMatch(c -> c < 128) ? "" : "\uFEFF") + csv;
  }
}
