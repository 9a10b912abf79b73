package interleave.internal.grading.mutation;

import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.GradingException;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.mutation.Verdict.Fate;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** Tests graders on the mutants of their solutions, and prints what it finds. */
public final class Mutation implements AutoCloseable {
  private final Graders graders;
  private final PrintWriter out;
  private final List<Verdict> all = new ArrayList<>();

  public Mutation(int jobs, PrintWriter out) {
    this.graders = new Graders(jobs);
    this.out = out;
  }

  /** What is wrong with the exercise's mutants.txt, as far as shows without grading. */
  public static List<String> listingFaults(Exercise exercise) {
    Listing listing = Listing.of(exercise);
    List<String> faults = new ArrayList<>(listing.faults());
    if (listing.names().isEmpty()) {
      return faults;
    }
    Set<String> known = new HashSet<>();
    for (SourceFile solution : Trial.solutions(exercise)) {
      new Mutator(solution).candidates(Map.of()).forEach(m -> known.add(anySize(m.key())));
    }
    listing
        .names()
        .forEach(
            (key, name) -> {
              if (!known.contains(anySize(key))) {
                faults.add(Listing.FILE + " lists a mutant that does not exist: " + name);
              }
            });
    return faults;
  }

  /** Only grading tells at which sizes a method gets an early return. */
  private static String anySize(String key) {
    return key.replaceFirst(":start=>.*", "");
  }

  /** Grades every mutant, and returns whether all are accounted for. */
  public boolean test(Exercise exercise) {
    return test(exercise, () -> false, "FAULT", true);
  }

  /** Grades the mutants that there is time for, and only warns. */
  public void sample(Exercise exercise, Duration time) {
    long end = System.nanoTime() + time.toNanos();
    try {
      test(exercise, () -> System.nanoTime() - end >= 0, "Warning", false);
    } catch (GradingException e) {
      out.println("  Warning: The mutants could not be graded. " + e.getMessage());
    }
  }

  private boolean test(Exercise exercise, BooleanSupplier timeIsUp, String label, boolean inFull) {
    out.flush();
    Trial trial = new Trial(exercise, graders, timeIsUp);
    List<Verdict> verdicts = trial.run();
    all.addAll(verdicts);
    out.println("  " + score(verdicts));
    out.println("  " + slowest(verdicts));
    for (Verdict verdict : verdicts) {
      if (inFull && verdict.fate() == Fate.STOPPED) {
        out.println("  Lost only to a limit or rule: " + verdict.mutant().name());
        out.println("    " + verdict.why());
      }
    }
    trial.faults().forEach(fault -> out.println("  " + label + ": " + fault));
    List<Verdict> open = verdicts.stream().filter(Verdict::unaccounted).toList();
    for (Verdict verdict : open) {
      if (verdict.fate() == Fate.HOLE) {
        out.printf(
            "  %s: A wrong mutant gets full marks (%s): %s%n    %s%n",
            label, place(verdict), verdict.mutant().name(), verdict.why());
      }
    }
    printEntries(open.stream().filter(verdict -> verdict.fate() == Fate.OPEN).toList(), label);
    out.flush();
    return open.isEmpty() && trial.faults().isEmpty();
  }

  private void printEntries(List<Verdict> open, String label) {
    if (open.isEmpty()) {
      return;
    }
    out.printf(
        "  %s: These mutants get full marks. Test for the wrong ones. Show the others right in"
            + " larger/, or paste them into %s with a reason (docs/exercises.md).%n",
        label, Listing.FILE);
    for (Verdict verdict : open) {
      out.println(("    # " + place(verdict) + ". " + verdict.why()).stripTrailing());
      out.println("    " + verdict.mutant().name());
      out.println("      " + Listing.REASON);
    }
  }

  private static String place(Verdict verdict) {
    return "line " + verdict.mutant().line() + ", " + verdict.mutant().operator();
  }

  /** Prints the score of all the exercises tested so far. */
  public void printTotal() {
    out.println("Total: " + score(all));
    out.println(slowest(all));
  }

  private static String score(List<Verdict> verdicts) {
    long untried = count(verdicts, Fate.NOT_TRIED);
    return "%d mutants: %d lost points (%d only to a limit or rule), %d shown right, %d listed, %d unaccounted for%s."
        .formatted(
            verdicts.size(),
            verdicts.stream().filter(Verdict::lostPoints).count(),
            count(verdicts, Fate.STOPPED),
            count(verdicts, Fate.SHOWN_RIGHT),
            count(verdicts, Fate.LISTED),
            verdicts.stream().filter(Verdict::unaccounted).count(),
            untried == 0 ? "" : ", " + untried + " not tried (add --mutants to try all)");
  }

  private static long count(List<Verdict> verdicts, Fate fate) {
    return verdicts.stream().filter(verdict -> verdict.fate() == fate).count();
  }

  private static String slowest(List<Verdict> verdicts) {
    return verdicts.stream()
        .filter(verdict -> verdict.fate() != Fate.NOT_TRIED)
        .max(Comparator.comparing(Verdict::time))
        .map(
            v ->
                String.format(
                    Locale.ROOT,
                    "Slowest grading: %.1f s, for %s",
                    v.time().toMillis() / 1000.0,
                    v.mutant().name()))
        .orElse("No mutant was graded.");
  }

  @Override
  public void close() {
    graders.close();
  }
}
