package interleave.internal.grading.sheet;

import interleave.internal.grading.exercise.GradingException;
import interleave.internal.grading.intake.Platform;
import interleave.internal.grading.sheet.Csv.Row;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A platform's exported gradebook or worksheet.
 *
 * @param columns those that can take a mark
 * @param entries the rows that are students
 */
record Sheet(Platform platform, Csv csv, Row header, List<Column> columns, List<Entry> entries) {

  /**
   * @param title the header without the id and settings that the platform adds to it
   * @param max the most points as the sheet writes them, or ""
   * @param unfit why it takes no points after all, or ""
   */
  record Column(int index, String title, String max, String unfit) {
    Optional<BigDecimal> maximum() {
      return Numbers.parse(max).filter(number -> number.signum() > 0);
    }
  }

  /**
   * @param id the one that the platform's download has too, or ""
   * @param aliases whatever else names this student: a username, a number, an address
   * @param late whether the row calls the submission late, if it can be told
   */
  record Entry(Row row, String name, String id, List<String> aliases, Optional<Boolean> late) {
    /** For a message. */
    String label() {
      String known = aliases.stream().findFirst().orElse(id);
      return name.isEmpty() || known.isEmpty() ? name + known : name + " (" + known + ")";
    }
  }

  static Sheet read(Path file) throws IOException {
    return Csv.read(file, Layouts::recognise)
        .orElseThrow(
            () ->
                new GradingException(
                    file
                        + " is not a gradebook as Canvas, Blackboard or Brightspace exports it, nor"
                        + " an assignment's grading worksheet from Moodle. Export it again, and"
                        + " keep its header."));
  }

  /** The column of this title, header or id; if none is named, the only one there is. */
  Column column(@Nullable String wanted) {
    if (columns.isEmpty()) {
      throw new GradingException(
          "The sheet has no column for points. Make the assignment in %s, and export it again."
              .formatted(platform.title()));
    }
    List<Column> found = columns.stream().filter(c -> wanted == null || is(c, wanted)).toList();
    if (found.size() != 1) {
      throw new GradingException(
          (wanted == null
                  ? "The sheet has several columns for marks."
                  : "The sheet has %s column \"%s\"."
                      .formatted(found.isEmpty() ? "no" : "more than one", wanted))
              + " Give --column one of these, whole or by its title or id:\n"
              + columns.stream()
                  .map(column -> "  " + header.cell(column.index()))
                  .collect(Collectors.joining("\n")));
    }
    Column column = found.get(0);
    if (!column.unfit().isEmpty()) {
      throw new GradingException(
          "The column \"%s\" takes no points: %s".formatted(column.title(), column.unfit()));
    }
    return column;
  }

  private boolean is(Column column, String wanted) {
    String whole = header.cell(column.index());
    String word = wanted.strip();
    return whole.equalsIgnoreCase(word)
        || column.title().equalsIgnoreCase(word)
        || whole.endsWith("(" + word + ")")
        || whole.endsWith("|" + word);
  }

  /** Whether the marks or maximums that it has are written like 7,5. */
  boolean hasDecimalCommas() {
    List<String> maximums =
        columns.stream().map(Column::max).filter(max -> max.matches(".*[.,]\\d+")).toList();
    if (!maximums.isEmpty() && (platform == Platform.CANVAS || platform == Platform.MOODLE)) {
      return maximums.stream().anyMatch(Numbers::hasDecimalComma);
    }
    return columns.stream()
        .flatMap(column -> entries.stream().map(entry -> entry.row().cell(column.index())))
        .anyMatch(mark -> Numbers.hasDecimalComma(mark) && !mark.matches("\\d{1,3},\\d{3}"));
  }
}
