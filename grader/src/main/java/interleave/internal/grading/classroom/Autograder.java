package interleave.internal.grading.classroom;

import interleave.internal.TextFiles;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.GradingException;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.exercise.Rejected;
import interleave.internal.grading.intake.Copy;
import interleave.internal.grading.intake.Submission;
import interleave.internal.grading.report.GradescopeResults;
import interleave.internal.grading.run.Result;
import interleave.internal.grading.run.Sandbox;
import interleave.internal.grading.run.Suite;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What run_autograder runs: grades submission/ with source/, into results/results.json. That file
 * is written after each exercise, and the time is shared out so that all have their turn.
 */
final class Autograder {
  /** Gradescope stops a run after ten minutes, unless the instructor gives it more. */
  private static final Duration TIME = Duration.ofMinutes(9);

  private static final String NOT_REACHED = "Grading stopped before this exercise. Submit again.";

  private final Path file;
  private final long deadline;
  private final Map<Exercise, Suite> suites = new LinkedHashMap<>();
  private final Map<Exercise, Result> results = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();

  private Autograder(Path file, Duration time) {
    this.file = file;
    deadline = System.nanoTime() + time.toNanos();
  }

  /** The one argument is the folder that holds those three. */
  public static void main(String[] args) throws IOException {
    run(Path.of(args[0]), TIME);
  }

  static void run(Path root, Duration time) throws IOException {
    Autograder grader = new Autograder(root.resolve("results/results.json"), time);
    List<Exercise> exercises = new Kit(root.resolve("source")).exercises();
    for (Exercise exercise : exercises) {
      Suite suite = Suite.compile(exercise);
      grader.suites.put(exercise, suite);
      grader.results.put(exercise, Result.zero(suite, NOT_REACHED));
    }
    grader.write();
    Submission submission = Submission.read(root.resolve("submission"), exercises);
    grader.notes.addAll(submission.notes());
    try (Sandbox sandbox = new Sandbox()) {
      List<Exercise> cutShort = grader.round(exercises, submission, sandbox);
      grader.round(cutShort, submission, sandbox);
    }
  }

  /** Gives each exercise an even share of the time that is left. Returns those that need more. */
  private List<Exercise> round(List<Exercise> exercises, Submission submission, Sandbox sandbox)
      throws IOException {
    List<Exercise> cutShort = new ArrayList<>();
    for (int i = 0; i < exercises.size() && deadline - System.nanoTime() > 0; i++) {
      Duration share =
          Duration.ofNanos(deadline - System.nanoTime()).dividedBy(exercises.size() - i);
      if (!grade(exercises.get(i), submission, sandbox, share)) {
        cutShort.add(exercises.get(i));
      }
      write();
    }
    return cutShort;
  }

  /** Returns whether the result is final. */
  private boolean grade(Exercise exercise, Submission submission, Sandbox sandbox, Duration share) {
    Suite suite = Objects.requireNonNull(suites.get(exercise));
    List<Copy> copies;
    try {
      copies = submission.candidates(exercise);
    } catch (Rejected e) {
      results.put(exercise, Result.zero(suite, e.reason()));
      return true;
    }
    sandbox.allow(share.dividedBy(copies.size()));
    boolean settled = true;
    Result best = Objects.requireNonNull(results.get(exercise));
    for (Copy copy : copies) {
      Result result;
      try {
        result = sandbox.grade(exercise, copy.source(), () -> suite);
        settled &= !result.problem().startsWith(Sandbox.OUT_OF_TIME);
      } catch (GradingException killed) {
        result = Result.zero(suite, String.valueOf(killed.getMessage()));
        settled = false;
      }
      if (result.score() > best.score()
          || (result.score() == best.score() && !best.problem().isEmpty())) {
        best = result;
      }
    }
    results.put(exercise, best);
    return settled;
  }

  private void write() throws IOException {
    String json = GradescopeResults.json(notes, List.copyOf(results.values()));
    TextFiles.write(file, out -> out.write(json + "\n"));
  }
}
