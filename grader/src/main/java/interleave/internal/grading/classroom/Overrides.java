package interleave.internal.grading.classroom;

import interleave.internal.grading.exercise.GradingException;
import interleave.internal.grading.intake.Student;
import interleave.internal.grading.report.Adjustment;
import interleave.internal.grading.report.Standing;
import interleave.internal.grading.run.Result;
import interleave.internal.grading.sheet.Numbers;
import interleave.internal.grading.sheet.PersonNames;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The instructor's own marks. The file is only ever read, and all its faults are told at once. */
final class Overrides {
  static final String FILE = "overrides.csv";
  private static final int MOST_FAULTS = 20;

  private final List<Student> students;
  private final Map<String, BigDecimal> maximums = new LinkedHashMap<>();
  private final Map<String, BigDecimal> manual = new LinkedHashMap<>();
  private final Map<Student, List<Adjustment>> adjustments = new HashMap<>();
  private final Map<Student, String> rows = new HashMap<>();

  /** None yet. {@code exercises} gives the most points of each that is graded. */
  Overrides(List<Student> students, Map<String, Integer> exercises) {
    this.students = students;
    exercises.forEach((name, max) -> maximums.put(name, BigDecimal.valueOf(max)));
  }

  void read(Path file) throws IOException {
    List<OverrideLine> lines = OverrideLine.read(file);
    List<String> faults = new ArrayList<>();
    // A line may mark a piece of work whose maximum a later line gives.
    for (boolean declaring : List.of(true, false)) {
      for (OverrideLine line : lines) {
        try {
          if (declaring) {
            declare(line);
          } else {
            take(line);
          }
        } catch (GradingException e) {
          faults.add("%s, row %s: %s".formatted(file, line.number(), e.getMessage()));
        }
      }
    }
    if (!faults.isEmpty()) {
      throw new GradingException(String.join("\n", faults.stream().limit(MOST_FAULTS).toList()));
    }
  }

  Standing standing(Student student, List<Result> results) {
    return new Standing(results, manual, adjustments.getOrDefault(student, List.of()));
  }

  /** The id of the student's row in the platform's sheet, or "". */
  String row(Student student) {
    return rows.getOrDefault(student, "");
  }

  /** How many students have an adjustment. */
  int adjusted() {
    return adjustments.size();
  }

  private void declare(OverrideLine line) {
    BigDecimal max = line.points("max");
    if (max == null) {
      return;
    }
    String name = known(line.get("exercise"));
    BigDecimal before = maximums.get(name);
    if (name.isEmpty() || max.signum() <= 0) {
      throw new GradingException(
          "max must be above 0, and is for work that you mark yourself: name it under exercise.");
    }
    if (before == null) {
      maximums.put(name, max);
      manual.put(name, max);
    } else if (before.compareTo(max) != 0) {
      throw new GradingException(
          "%s is out of %s, not %s.".formatted(name, Numbers.text(before), Numbers.text(max)));
    }
  }

  private void take(OverrideLine line) {
    Student student = student(line.get("student"));
    String part = known(line.get("exercise"));
    BigDecimal max =
        part.isEmpty()
            ? maximums.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add)
            : maximums.get(part);
    if (max == null) {
      throw new GradingException(
          "\"%s\" is not among what is graded: %s. For work that you mark yourself, give its max."
              .formatted(part, String.join(", ", maximums.keySet())));
    }
    BigDecimal score = points(line, "score", max);
    BigDecimal add = points(line, "add", max);
    if (score != null && (score.signum() < 0 || score.compareTo(max) > 0)) {
      throw new GradingException(
          "The score %s is not from 0 to %s. A bonus or a penalty goes under add."
              .formatted(line.get("score"), Numbers.text(max)));
    }
    if (score != null
        && adjustments.getOrDefault(student, List.of()).stream()
            .anyMatch(other -> other.part().equals(part) && other.score() != null)) {
      throw new GradingException("An earlier row sets this score of " + student.submission() + ".");
    }
    String row = line.get("row");
    if (!row.isEmpty() && !rows.computeIfAbsent(student, key -> row).equals(row)) {
      throw new GradingException(
          student.submission() + " already has the row " + row(student) + ".");
    }
    if (score != null || add != null || !line.get("comment").isEmpty()) {
      adjustments
          .computeIfAbsent(student, key -> new ArrayList<>())
          .add(new Adjustment(part, score, add, line.get("comment")));
    }
  }

  /** A percentage is of the maximum. */
  private static @Nullable BigDecimal points(OverrideLine line, String column, BigDecimal max) {
    BigDecimal number = line.points(column);
    return number != null && line.get(column).endsWith("%")
        ? number.multiply(max).movePointLeft(2).setScale(2, RoundingMode.HALF_UP)
        : number;
  }

  /** The name as the gradebook spells it, if it is known; "" for the total. */
  private String known(String name) {
    String plain = name.replaceAll("[-_\\h]", "");
    return plain.equalsIgnoreCase("total")
        ? ""
        : maximums.keySet().stream()
            .filter(part -> part.replaceAll("[-_\\h]", "").equalsIgnoreCase(plain))
            .findFirst()
            .orElse(name);
  }

  private Student student(String word) {
    List<Student> found =
        Stream.<Predicate<Student>>of(
                student -> student.submission().equals(word),
                student -> !word.isEmpty() && id(student.id()).equalsIgnoreCase(id(word)),
                student ->
                    PersonNames.alike(word, student.submission())
                        || PersonNames.alike(word, student.name()))
            .map(fits -> students.stream().filter(fits).toList())
            .filter(some -> !some.isEmpty())
            .findFirst()
            .orElseThrow(
                () ->
                    new GradingException(
                        "No submission has the label, id or name \"%s\". A label looks like \"%s\"."
                            .formatted(word, students.get(0).submission())));
    if (found.size() > 1) {
      throw new GradingException(
          "\"%s\" could be %s. Write one of these."
              .formatted(
                  word, String.join(" or ", found.stream().map(Student::submission).toList())));
    }
    return found.get(0);
  }

  /** A spreadsheet drops a number's leading zeros. */
  private static String id(String id) {
    return id.replaceFirst("^0+(?=\\d+$)", "");
  }
}
