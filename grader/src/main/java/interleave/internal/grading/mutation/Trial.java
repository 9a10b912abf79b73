package interleave.internal.grading.mutation;

import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.GradingException;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.mutation.Verdict.Fate;
import interleave.internal.grading.run.Mark;
import interleave.internal.grading.run.Result;
import interleave.internal.grading.run.Suite;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Grades the mutants of one exercise's solutions, and finds what accounts for each. */
final class Trial {
  private final Exercise exercise;
  private final Graders graders;
  private final BooleanSupplier timeIsUp;
  private final Suite suite;
  private final Listing listing;
  private final List<String> faults = new ArrayList<>();

  Trial(Exercise exercise, Graders graders, BooleanSupplier timeIsUp) {
    this.exercise = exercise;
    this.graders = graders;
    this.timeIsUp = timeIsUp;
    suite = Suite.compile(exercise);
    listing = Listing.of(exercise);
    faults.addAll(listing.faults());
  }

  /** The main solution comes first. */
  static List<SourceFile> solutions(Exercise exercise) {
    return Stream.concat(Stream.of(exercise.solution()), exercise.otherSolutions().stream())
        .map(SourceFile::read)
        .toList();
  }

  /** What is wrong with mutants.txt or larger/. Complete after {@link #run}. */
  List<String> faults() {
    return List.copyOf(faults);
  }

  List<Verdict> run() {
    List<SourceFile> solutions = solutions(exercise);
    Suite larger = larger(solutions);
    List<CompletableFuture<Verdict>> started = new ArrayList<>();
    for (SourceFile solution : solutions) {
      Mutator mutator = new Mutator(solution);
      // A size that the grader overlooks is overlooked in any solution, so one is enough.
      Map<String, Set<Integer>> sizes =
          solution.equals(solutions.get(0))
              ? Graders.await(
                  graders.start(
                      () ->
                          mutator.sizes().observe(probe -> graders.grade(exercise, probe, suite))))
              : Map.of();
      for (Mutant mutant : mutator.mutants(sizes)) {
        started.add(graders.start(() -> judge(mutant, larger)));
      }
    }
    List<Verdict> verdicts = started.stream().map(Graders::await).toList();
    for (String name : listing.besides(verdicts.stream().map(Verdict::mutant).toList())) {
      faults.add(Listing.FILE + " lists a mutant that does not exist: " + name);
    }
    for (Verdict verdict : verdicts) {
      if (verdict.lostPoints() && listing.has(verdict.mutant())) {
        faults.add(Listing.FILE + " lists a mutant that loses points: " + verdict.mutant().name());
      }
    }
    return verdicts;
  }

  /** Null if there is no larger search that the solutions pass. */
  private @Nullable Suite larger(List<SourceFile> solutions) {
    if (exercise.larger().isEmpty()) {
      return null;
    }
    Suite larger;
    try {
      larger = Suite.larger(exercise);
    } catch (GradingException e) {
      faults.add(String.valueOf(e.getMessage()));
      return null;
    }
    List<CompletableFuture<Result>> results =
        solutions.stream()
            .map(file -> graders.start(() -> graders.gradeUntilLoss(file, larger)))
            .toList();
    boolean passed = true;
    for (int i = 0; i < solutions.size(); i++) {
      Result result = Graders.await(results.get(i));
      if (result.score() < result.max()) {
        passed = false;
        faults.add(
            "solution/%s does not pass the larger search. %s"
                .formatted(solutions.get(i).name(), loss(result)));
      }
    }
    return passed ? larger : null;
  }

  private Verdict judge(Mutant mutant, @Nullable Suite larger) {
    if (timeIsUp.getAsBoolean()) {
      return new Verdict(mutant, Fate.NOT_TRIED, "", Duration.ZERO);
    }
    long start = System.nanoTime();
    Result result = graders.gradeUntilLoss(mutant.source(), suite);
    Duration time = Duration.ofNanos(System.nanoTime() - start);
    if (result.score() < result.max()) {
      return new Verdict(mutant, refuted(result) ? Fate.REFUTED : Fate.STOPPED, loss(result), time);
    }
    Result search = larger == null ? null : graders.gradeUntilLoss(mutant.source(), larger);
    if (search != null && refuted(search)) {
      return new Verdict(mutant, Fate.HOLE, "The larger search refutes it. " + loss(search), time);
    }
    if (listing.has(mutant)) {
      return new Verdict(mutant, Fate.LISTED, "", time);
    }
    if (mutant.operator().wrongOnlyWhenLarge()) {
      return new Verdict(mutant, Fate.OPEN, "It needs a test at that size or length.", time);
    }
    if (search == null) {
      return new Verdict(mutant, Fate.OPEN, "", time);
    }
    return search.score() == search.max()
        ? new Verdict(mutant, Fate.SHOWN_RIGHT, "", time)
        : new Verdict(mutant, Fate.OPEN, "The larger search is undecided. " + loss(search), time);
  }

  private static boolean refuted(Result result) {
    return result.marks().stream().anyMatch(Mark::refuted);
  }

  /** The first refutation, or else the first other reason for lost points. */
  private static String loss(Result result) {
    Mark.Status wanted = refuted(result) ? Mark.Status.FAILED : Mark.Status.ERROR;
    return result.marks().stream()
        .filter(mark -> mark.status() == wanted)
        .map(Mark::summary)
        .findFirst()
        .orElse(result.problem())
        .replaceAll("\\s+", " ");
  }
}
