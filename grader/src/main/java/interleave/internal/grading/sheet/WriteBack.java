package interleave.internal.grading.sheet;

import interleave.internal.grading.exercise.GradingException;
import interleave.internal.grading.intake.Platform;
import interleave.internal.grading.sheet.Sheet.Column;
import interleave.internal.grading.sheet.Sheet.Entry;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Fills a class's marks into a platform's sheet. All that can be refused is refused at once. */
public final class WriteBack {
  private final Sheet sheet;
  private final Column column;
  private final List<Person> people;
  private final Matching matching;

  /** {@code column} may be left out if the sheet has only one for marks. */
  public WriteBack(Path file, @Nullable String column, Platform download, List<Person> people)
      throws IOException {
    this.sheet = Sheet.read(file);
    this.column = sheet.column(column);
    this.people = people;
    this.matching = new Matching(sheet, download, people);
    if (sheet.entries().isEmpty()) {
      throw new GradingException(file + " has no students. Export it again, with no filter.");
    }
    if (people.stream().allMatch(person -> matching.entries(person).isEmpty())) {
      boolean nameless = sheet.entries().stream().allMatch(entry -> entry.name().isEmpty());
      throw new GradingException(
          "No row of %s fits a submission, such as %s (%s). %s"
              .formatted(
                  file,
                  people.get(0).submission(),
                  matching.whyNot(people.get(0)),
                  nameless
                      ? "Export it with first and last names."
                      : "Is it of this course and assignment? The overrides can give each student"
                          + " a row."));
    }
  }

  /** The name in this student's row. */
  public Optional<String> name(Person person) {
    return matching.entries(person).stream().map(Entry::name).filter(n -> !n.isEmpty()).findFirst();
  }

  /** Whether the student's row calls the submission late. Only Moodle's can, in English. */
  public Optional<Boolean> late(Person person) {
    return matching.entries(person).stream().findFirst().flatMap(Entry::late);
  }

  /** Whether this is a Moodle group, whose mark goes to each of its members. */
  public boolean isGroup(Person person) {
    return matching.isGroup(person);
  }

  /** Why this student's mark does not reach the sheet. */
  public Optional<String> obstacle(Person person) {
    List<Entry> entries = matching.entries(person);
    if (entries.isEmpty()) {
      return Optional.of(matching.whyNot(person));
    }
    boolean excused = entries.get(0).row().cell(column.index()).matches("(?i)EX|Exempt");
    return excused ? Optional.of("excused there") : Optional.empty();
  }

  /**
   * Writes the sheet to import, and returns what the instructor should read first. {@code totals}
   * are out of {@code max}. A student without one stays as the sheet has them.
   */
  public List<String> fill(Map<Person, BigDecimal> totals, BigDecimal max, OutputStream out)
      throws IOException {
    BigDecimal top = column.maximum().orElse(max);
    boolean commas = sheet.hasDecimalCommas();
    Map<Integer, String> marks = new HashMap<>();
    List<String> unwritten = new ArrayList<>();
    List<String> replaced = new ArrayList<>();
    List<String> capped = new ArrayList<>();
    for (Person person : people) {
      BigDecimal total = totals.get(person);
      if (total == null || obstacle(person).isPresent()) {
        unwritten.add(person.submission() + ": " + obstacle(person).orElse("not graded"));
        continue;
      }
      BigDecimal mark = total.multiply(top).divide(max, 2, RoundingMode.HALF_UP);
      if (sheet.platform() == Platform.MOODLE
          && column.maximum().isPresent()
          && mark.compareTo(top) > 0) {
        capped.add(person.submission() + ": " + Numbers.text(mark));
        mark = top;
      }
      String text = Numbers.text(mark);
      for (Entry entry : matching.entries(person)) {
        String old = entry.row().cell(column.index());
        if (Numbers.parse(old).map(Numbers::text).filter(was -> !was.equals(text)).isPresent()) {
          replaced.add("%s: %s, now %s".formatted(entry.label(), old, text));
        }
        marks.put(entry.row().number(), commas ? text.replace('.', ',') : text);
      }
    }
    List<String> summary = new ArrayList<>();
    summary.add(
        "Filled in %d of %d rows of %s's column \"%s\", %s."
            .formatted(
                marks.size(),
                sheet.entries().size(),
                sheet.platform().title(),
                column.title(),
                scale(max)));
    list(summary, "Submissions whose mark is not in the sheet", unwritten);
    list(
        summary,
        "Rows not matched to a submission, left as they were",
        matching.leftOver().stream().map(Entry::label).toList());
    list(summary, "Marks that the sheet had, and that are replaced", replaced);
    list(summary, "Marks cut to the maximum, since Moodle takes no more", capped);
    out.write(sheet.csv().with(column.index(), marks));
    return summary;
  }

  private String scale(BigDecimal max) {
    String ours = "out of " + Numbers.text(max);
    return column
        .maximum()
        .map(
            top ->
                top.compareTo(max) == 0
                    ? ours
                    : "scaled from " + ours + " to out of " + Numbers.text(top))
        .orElse(ours + ", since the sheet states no maximum");
  }

  private static void list(List<String> summary, String heading, List<String> items) {
    if (!items.isEmpty()) {
      summary.add(heading + " (" + items.size() + "):");
      items.forEach(item -> summary.add("  " + item));
    }
  }
}
