package interleave.internal.grading.classroom;

import com.google.gson.Gson;
import interleave.internal.grading.classroom.SavedResults.Saved;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Rejected;
import interleave.internal.grading.exercise.Sha256;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.intake.Copy;
import interleave.internal.grading.intake.Submission;
import interleave.internal.grading.run.Result;
import interleave.internal.grading.run.Sandbox;
import interleave.internal.grading.run.Suite;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Grades one student's answers at a time, reusing what was saved. Threads may share it. */
final class StudentGrading {
  private record Task(Exercise exercise, Suite suite, String fingerprint, SourceFile stub) {}

  /**
   * What came of one upload.
   *
   * @param notes which of several copies counted
   * @param unchanged whether the answers are those that were saved, and none was graded again
   */
  record Graded(List<Result> results, List<String> notes, boolean unchanged) {}

  /** Of copies with equal scores, one that could be run tells the student more. */
  private static final Comparator<Result> BETTER =
      Comparator.comparingInt(Result::score).thenComparing(result -> result.problem().isEmpty());

  private final List<Task> tasks = new ArrayList<>();

  /** By fingerprint. Many students hand in the same untouched stubs. */
  private final Map<String, Result> stubs = new ConcurrentHashMap<>();

  StudentGrading(List<Exercise> exercises) throws IOException {
    String code = Fingerprints.ofCode();
    for (Exercise exercise : exercises) {
      Suite suite = Suite.compile(exercise);
      String fingerprint = Sha256.of(code + new Gson().toJson(suite));
      tasks.add(new Task(exercise, suite, fingerprint, exercise.stub()));
    }
  }

  /** The most points of each exercise. */
  Map<String, Integer> maximums() {
    Map<String, Integer> maximums = new LinkedHashMap<>();
    tasks.forEach(task -> maximums.put(task.exercise.name(), Result.zero(task.suite, "").max()));
    return maximums;
  }

  boolean hasHiddenTests() {
    return tasks.stream()
        .anyMatch(task -> task.suite.items().stream().anyMatch(Suite.Item::hidden));
  }

  /** Resumes from {@code saved}, and brings it up to date. */
  Graded grade(Submission submission, SavedResults saved, Sandbox sandbox) {
    Map<String, Saved> before = new HashMap<>(saved.results());
    List<Result> results = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (Task task : tasks) {
      List<Copy> copies;
      try {
        copies = submission.candidates(task.exercise);
      } catch (Rejected e) {
        saved.replace(task.exercise.name(), List.of());
        results.add(Result.zero(task.suite, e.reason()));
        continue;
      }
      List<Saved> each = copies.stream().map(c -> grade(task, c.source(), saved, sandbox)).toList();
      saved.replace(task.exercise.name(), each);
      List<Result> all = each.stream().map(Saved::result).toList();
      Result best = all.stream().max(BETTER).orElseThrow();
      results.add(best);
      if (copies.size() > 1) {
        notes.add(choice(best, copies, all));
      }
    }
    return new Graded(results, notes, before.equals(saved.results()));
  }

  private Saved grade(Task task, SourceFile answer, SavedResults saved, Sandbox sandbox) {
    String fingerprint = Sha256.of(task.fingerprint + answer.text());
    Result result = saved.find(fingerprint).orElse(stubs.get(fingerprint));
    if (result == null) {
      result = sandbox.grade(task.exercise, answer, task::suite);
      if (answer.text().equals(task.stub.text())) {
        stubs.put(fingerprint, result);
      }
    }
    return new Saved(fingerprint, result);
  }

  private static String choice(Result best, List<Copy> copies, List<Result> results) {
    List<String> scores = new ArrayList<>();
    for (int i = 0; i < copies.size(); i++) {
      scores.add(copies.get(i).path() + " (" + results.get(i).score() + ")");
    }
    String counted = scores.remove(results.indexOf(best));
    return "%s: nothing tells which copy is the latest, so the best counted: %s, not %s."
        .formatted(best.exercise(), counted, String.join(" or ", scores));
  }
}
