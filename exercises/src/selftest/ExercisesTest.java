package selftest;

import static org.assertj.core.api.Assertions.assertThat;

import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.mutation.Mutation;
import interleave.internal.grading.run.ExerciseCheck;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Tests the graders. It reads each stub.txt, so a learner's own answers do not matter here. */
class ExercisesTest {
  static List<Exercise> exercises() {
    return Kit.find().exercises();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("exercises")
  void solutionsGetFullMarksTheStubNoneAndWrongAnswersLess(Exercise exercise) {
    ExerciseCheck check = ExerciseCheck.briefly(exercise);
    assertThat(check.faults()).as("%s%n%s", exercise, String.join("\n", check.log())).isEmpty();
  }

  /** Grading the mutants takes minutes, and is left to {@code grade --check --mutants}. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("exercises")
  void listedMutantsExistAndHaveReasons(Exercise exercise) {
    assertThat(Mutation.listingFaults(exercise)).isEmpty();
  }
}
