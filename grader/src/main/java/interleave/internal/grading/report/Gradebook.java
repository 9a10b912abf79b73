package interleave.internal.grading.report;

import interleave.internal.grading.sheet.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A class's scores as CSV (RFC 4180), a row per student. */
public final class Gradebook {
  private static final String FORMAT = "1";

  /**
   * Who handed in, and when. All but {@code submission} is "" where the platform does not tell.
   *
   * @param late yes or no
   */
  public record Label(String submission, String name, String id, String late, String submitted) {}

  /** {@code standing} has the results in the order of the exercises. It is null if not graded. */
  public record Row(Label label, @Nullable Standing standing, List<String> notes, String report) {}

  private Gradebook() {}

  /** Columns are only ever added at the end, so that what reads them by position keeps working. */
  public static String csv(List<String> exercises, List<Row> rows) {
    StringBuilder csv = new StringBuilder("submission,").append(String.join(",", exercises));
    csv.append(",total,max,notes,report,format,name,id,late,submitted,adjustment\r\n");
    rows.forEach(row -> csv.append(String.join(",", fields(row, exercises))).append("\r\n"));
    // Excel reads a file as UTF-8 only if it has a byte-order mark, which other readers trip over.
    return (csv.chars().allMatch(c -> c < 128) ? "" : "\uFEFF") + csv;
  }

  private static List<String> fields(Row row, List<String> exercises) {
    Label label = row.label();
    Standing standing = row.standing();
    List<String> fields = new ArrayList<>(List.of(Escape.csv(label.submission())));
    if (standing == null) {
      fields.addAll(Collections.nCopies(exercises.size() + 2, ""));
    } else {
      standing.results().forEach(result -> fields.add(Numbers.text(standing.score(result))));
      fields.add(Numbers.text(standing.total()));
      fields.add(Numbers.text(standing.max()));
    }
    fields.add(Escape.csv(String.join(" ", row.notes())));
    fields.add(Escape.csv(row.report()));
    fields.add(FORMAT);
    fields.add(Escape.csv(label.name()));
    fields.add(Escape.csv(label.id()));
    fields.add(label.late());
    fields.add(label.submitted());
    fields.add(
        standing == null ? "" : Numbers.text(standing.total().subtract(standing.exercises())));
    return fields;
  }
}
