package interleave.internal.grading.classroom;

import interleave.internal.grading.exercise.GradingException;
import interleave.internal.grading.sheet.Csv;
import interleave.internal.grading.sheet.Csv.Row;
import interleave.internal.grading.sheet.Numbers;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One row of the file of overrides, with its cells by column. */
record OverrideLine(int number, Map<String, String> cells) {
  private static final List<String> COLUMNS =
      List.of("student", "exercise", "score", "add", "max", "comment", "row", "format");
  private static final String FORMAT = "1";

  /** Whether its letters are certain, which in one of a spreadsheet's code pages they are not. */
  static boolean isUnicode(Path file) throws IOException {
    return Csv.read(file, csv -> Optional.of(csv.isUnicode())).orElseThrow();
  }

  static List<OverrideLine> read(Path file) throws IOException {
    return Csv.read(file, csv -> lines(file, csv))
        .orElseThrow(
            () ->
                new GradingException(
                    file + " needs a header, such as: student,exercise,score,add,comment"));
  }

  /** It is "" if the file has no such column. */
  String get(String column) {
    return cells.getOrDefault(column, "");
  }

  /** The number without any percent sign, or null if the cell is empty. */
  @Nullable BigDecimal points(String column) {
    String cell = get(column);
    if (cell.isEmpty()) {
      return null;
    }
    // With three places, 1.250 and 1,250 could each be either of two numbers.
    return Numbers.parse(column.equals("max") ? cell : cell.replaceFirst("%$", ""))
        .filter(number -> number.scale() <= 2)
        .orElseThrow(
            () ->
                new GradingException(
                    "\"%s\" under %s is not a number with at most two decimals, such as 7 or 7.5."
                        .formatted(cell, column)));
  }

  private static Optional<List<OverrideLine>> lines(Path file, Csv csv) {
    if (csv.rows().isEmpty()) {
      return Optional.of(List.of());
    }
    return csv.rows().stream()
        .filter(row -> row.find("student") >= 0 && row.cells().size() > 1)
        .findFirst()
        .map(
            header -> {
              List<String> columns = columns(file, header);
              return csv.below(header).stream()
                  .filter(row -> !row.cell(0).matches("#(\\s(?s).*)?"))
                  .map(row -> line(file, columns, row))
                  .toList();
            });
  }

  private static List<String> columns(Path file, Row header) {
    List<String> columns = new ArrayList<>();
    for (int i = 0; i < header.cells().size(); i++) {
      String column = header.cell(i).toLowerCase(Locale.ROOT);
      if (!column.isEmpty()
          && !column.startsWith("#")
          && (!COLUMNS.contains(column) || columns.contains(column))) {
        throw new GradingException(
            "%s has the column \"%s\". It may have, once each: %s. Start your own with #."
                .formatted(file, header.cell(i), String.join(", ", COLUMNS)));
      }
      columns.add(column);
    }
    return columns;
  }

  private static OverrideLine line(Path file, List<String> columns, Row row) {
    Map<String, String> cells = new HashMap<>();
    for (int i = 0; i < row.cells().size(); i++) {
      if (i < columns.size() && !columns.get(i).isEmpty()) {
        cells.put(columns.get(i), row.cell(i));
      } else if (!row.cell(i).isEmpty()) {
        throw new GradingException(
            "%s, row %s: \"%s\" is under no heading. Put quotes around a cell that has a comma."
                .formatted(file, row.number(), row.cell(i)));
      }
    }
    OverrideLine line = new OverrideLine(row.number(), cells);
    if (!List.of("", FORMAT).contains(line.get("format"))) {
      throw new GradingException(
          "%s has format %s, and this release reads format %s. Update Interleave."
              .formatted(file, line.get("format"), FORMAT));
    }
    return line;
  }
}
