package interleave.internal.grading.classroom;

import interleave.internal.TextFiles;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.GradingException;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.mutation.Mutation;
import interleave.internal.grading.run.ExerciseCheck;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@code grade --check} does: it tests the graders of these exercises. */
public record Checking(List<Exercise> exercises, int jobs, PrintWriter out) {
  private static final Duration SAMPLING = Duration.ofSeconds(20);

  /**
   * Returns whether every exercise is sound.
   *
   * @param mutants whether every mutant must be accounted for; if that is not said, a single
   *     exercise's mutants are sampled for warnings
   */
  public boolean run(boolean saveStubs, @Nullable Boolean mutants) throws IOException {
    requireSolutions(exercises);
    boolean allMutants = Boolean.TRUE.equals(mutants);
    boolean passed = true;
    try (Mutation mutation = new Mutation(jobs, out)) {
      for (Exercise exercise : exercises) {
        boolean sound = check(exercise, saveStubs);
        passed &= sound;
        if (sound && exercise.asksForCode()) {
          if (allMutants) {
            passed &= mutation.test(exercise);
          } else if (mutants == null && exercises.size() == 1) {
            mutation.sample(exercise, SAMPLING);
          }
        } else if (allMutants) {
          out.println(
              sound
                  ? "  It has no mutants, since its answer is text."
                  : "  Its mutants are graded once it is sound.");
        }
      }
      if (allMutants && exercises.size() > 1) {
        mutation.printTotal();
      }
    }
    return passed;
  }

  private boolean check(Exercise exercise, boolean saveStub) throws IOException {
    SourceFile current = SourceFile.read(exercise.answer());
    ExerciseCheck check = ExerciseCheck.of(exercise, saveStub ? current : exercise.stub());
    boolean sound = check.faults().isEmpty();
    out.println(exercise + (sound ? " is sound." : " has faults."));
    check.log().forEach(line -> out.println("  " + line));
    check.faults().forEach(fault -> out.println("  FAULT: " + fault));
    if (saveStub && sound) {
      TextFiles.write(
          exercise.dir().resolve(Exercise.SAVED_STUB), file -> file.write(current.text()));
      out.println("  Saved " + current.name() + " as " + Exercise.SAVED_STUB + ".");
    } else if (!saveStub && !(exercise.hasSavedStub() && current.equals(exercise.stub()))) {
      out.println(
          "  %s has not been saved as %s. If it is the stub to hand out, add --save-stub."
              .formatted(current.name(), Exercise.SAVED_STUB));
    }
    return sound;
  }

  static void requireSolutions(List<Exercise> exercises) {
    for (Exercise exercise : exercises) {
      if (!Files.exists(exercise.solution())) {
        throw new GradingException(
            "There is no solution to " + exercise + " here. Handouts have none.");
      }
    }
  }
}
