package interleave.internal.grading.report;

import interleave.internal.grading.run.Mark;
import interleave.internal.grading.run.Mark.Status;
import interleave.internal.grading.run.Result;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Who failed each test. Of all the class's pictures it keeps only the best for each test. */
public final class Tally {
  /** A picture if there is one, and the shortest. It does not depend on who was graded first. */
  private static final Comparator<Mark> BEST_TO_SHOW =
      Comparator.comparing((Mark mark) -> mark.html().isEmpty())
          .thenComparing(mark -> mark.status() != Status.FAILED)
          .thenComparingLong(mark -> mark.detail().lines().count())
          .thenComparingInt(mark -> mark.html().length())
          .thenComparing(Mark::reason)
          .thenComparing(Mark::html);

  private record Test(String exercise, int index) {}

  /** Tests of one exercise that the very same students failed, so most likely for one mistake. */
  record Failure(String exercise, List<Mark> tests, int students) {
    /** Of a test that students have, if there is one. */
    Mark example() {
      return tests.stream()
          .min(Comparator.comparing(Mark::hidden).thenComparing(BEST_TO_SHOW))
          .orElseThrow();
    }
  }

  private final Map<Test, Set<String>> failedBy = new HashMap<>();
  private final Map<Test, Mark> examples = new HashMap<>();

  public synchronized void add(String student, List<Result> results) {
    for (Result result : results) {
      for (int i = 0; i < result.marks().size() && Losses.attempted(result); i++) {
        Mark mark = result.marks().get(i);
        if (mark.wentWrong()) {
          Test test = new Test(result.exercise(), i);
          failedBy.computeIfAbsent(test, key -> new HashSet<>()).add(student);
          examples.merge(test, mark, (a, b) -> BEST_TO_SHOW.compare(a, b) <= 0 ? a : b);
        }
      }
    }
  }

  /** The commonest first, and else in the order of {@code exercises}, which are any student's. */
  synchronized List<Failure> failures(List<Result> exercises, boolean hidden) {
    List<Failure> failures = new ArrayList<>();
    for (Result result : exercises) {
      Map<Set<String>, List<Mark>> byStudents = new LinkedHashMap<>();
      for (int i = 0; i < result.marks().size(); i++) {
        Test test = new Test(result.exercise(), i);
        Mark example = examples.get(test);
        Set<String> students = failedBy.get(test);
        if (example != null && students != null && (hidden || !example.hidden())) {
          byStudents.computeIfAbsent(students, key -> new ArrayList<>()).add(example);
        }
      }
      byStudents.forEach(
          (students, tests) ->
              failures.add(new Failure(result.exercise(), tests, students.size())));
    }
    failures.sort(Comparator.comparingInt(Failure::students).reversed());
    return failures;
  }
}
