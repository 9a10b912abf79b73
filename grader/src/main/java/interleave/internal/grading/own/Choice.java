package interleave.internal.grading.own;

import interleave.internal.grading.exercise.CellAnswer;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Snippets;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.run.Mark;
import interleave.internal.grading.run.Marker;
import interleave.internal.grading.run.Result;
import interleave.internal.grading.run.Sandbox;
import interleave.internal.grading.run.Suite;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Which copy of an answer counts. Times cannot decide: Jupyter saves a notebook whenever any cell
 * has run, and an editor or Git may touch a file. So copies that differ are all graded, and the
 * highest score counts. Only between equal scores does the one saved later win.
 */
public final class Choice {
  private static final Map<List<Draft>, SourceFile> FOR_JUNIT = new HashMap<>();
  private static final Set<String> WARNED = new HashSet<>();

  private interface Grading {
    Result grade(SourceFile answer, Supplier<Suite> tests);
  }

  private final Exercise exercise;
  private final Grading grading;
  private final Draft counted;
  private final List<Draft> others;
  private final Map<Draft, Result> results = new HashMap<>();
  private @Nullable Suite suite;

  private Choice(Exercise exercise, List<Draft> saved, Grading grading) {
    this.exercise = exercise;
    this.grading = grading;
    List<Draft> drafts = differing(saved);
    if (drafts.size() > 1) {
      // The sort is stable, so the last is the latest of the best.
      drafts.sort(Comparator.comparingInt(draft -> grade(draft).score()));
    }
    counted = drafts.remove(drafts.size() - 1);
    others = drafts;
  }

  /** Empty if no copy has been worked on. Runs nothing unless copies differ. */
  public static Optional<Choice> of(Workspace work, Exercise exercise, Sandbox sandbox) {
    List<Draft> drafts = work.drafts(exercise);
    Grading grading = (file, tests) -> sandbox.grade(exercise, file, tests);
    return drafts.isEmpty() ? Optional.empty() : Optional.of(new Choice(exercise, drafts, grading));
  }

  /** The answer for a grader that Maven or an IDE runs. Prints, once, which it is. */
  public static synchronized SourceFile forJunit(Exercise exercise) {
    Workspace work = new Workspace(exercise.kit());
    List<Draft> drafts = work.drafts(exercise);
    work.warnings().stream().filter(WARNED::add).forEach(System.out::println);
    if (drafts.isEmpty()) {
      return SourceFile.read(exercise.answer());
    }
    return FOR_JUNIT.computeIfAbsent(
        drafts,
        unused -> {
          // Maven and IDEs bring JUnit's launcher themselves, so a child JVM would lack it.
          Choice choice =
              new Choice(exercise, drafts, (file, tests) -> Marker.grade(tests.get(), file));
          choice.notes().forEach(note -> System.out.println(exercise + ": " + note));
          return choice.counted.source();
        });
  }

  /** Of copies with the same code, the last. */
  private static List<Draft> differing(List<Draft> drafts) {
    Map<String, Draft> byCode = new LinkedHashMap<>();
    for (Draft draft : drafts) {
      String code = Snippets.of(draft.source().text()).lexed().code().strip();
      byCode.remove(code);
      byCode.put(code, draft);
    }
    return new ArrayList<>(byCode.values());
  }

  public Draft counted() {
    return counted;
  }

  /** The grade of the copy that counts, with {@link #notes}. */
  public Result result() {
    Result result = grade(counted);
    for (String note : notes()) {
      result = result.withNote(note);
    }
    return result;
  }

  /** Which copy counted, and what became of each of the others. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    notes.add("The answer that counts is " + place(counted) + ".");
    notes.addAll(passedOver());
    return notes;
  }

  /** A sentence for each copy that did not count. */
  public List<String> passedOver() {
    return others.stream().map(this::passedOver).toList();
  }

  private String passedOver(Draft other) {
    Result result = grade(other);
    boolean later = other.saved().isAfter(counted.saved());
    String why =
        result.score() < grade(counted).score()
            ? (later ? "it was saved later, but scores only %d/%d" : "it scores only %d/%d")
            : "it also scores %d/%d, and was not saved later";
    String fault =
        result.marks().stream()
            .filter(Mark::wentWrong)
            .map(Mark::summary)
            .findFirst()
            .orElse(result.problem().lines().limit(2).collect(Collectors.joining(" ")));
    return "Another answer, %s, does not count: %s. %s"
        .formatted(place(other), why.formatted(result.score(), result.max()), fault)
        .strip();
  }

  private String place(Draft draft) {
    CellAnswer cell = draft.cell();
    return cell == null || cell.className().equals(exercise.answerClass())
        ? "in " + draft.where()
        : cell.className() + " in " + draft.where();
  }

  private Result grade(Draft draft) {
    Result result = results.get(draft);
    if (result == null) {
      result = grading.grade(draft.source(), this::suite);
      CellAnswer cell = draft.cell();
      result = cell == null ? result : CellGrading.explained(result, cell);
      results.put(draft, result);
    }
    return result;
  }

  private Suite suite() {
    if (suite == null) {
      suite = Suite.compile(exercise);
    }
    return suite;
  }
}
