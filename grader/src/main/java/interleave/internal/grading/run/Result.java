package interleave.internal.grading.run;

import interleave.internal.grading.run.Mark.Status;
import java.util.ArrayList;
import java.util.List;

/**
 * One answer's grade. It holds no timings, so grading the same answer again gives an equal result.
 *
 * @param problem why no test counts, or ""
 * @param notes what else the reader should know
 */
public record Result(
    String exercise, String title, String problem, List<Mark> marks, List<String> notes) {

  /** Ends the note on an answer that was not worked on. */
  public static final String UNTOUCHED = " is still the stub.";

  static Result of(Suite suite, String problem, List<Mark> marks) {
    List<String> notes = new ArrayList<>();
    if (suite.withheld() > 0) {
      notes.add(
          "Your instructor also grades hidden scenarios, worth %d more %s."
              .formatted(suite.withheld(), suite.withheld() == 1 ? "point" : "points"));
    }
    if (suite.items().stream().anyMatch(Suite.Item::hidden)) {
      notes.add("This score includes hidden scenarios, which handouts leave out.");
    }
    return new Result(suite.exercise(), suite.title(), problem, marks, List.copyOf(notes));
  }

  /** No points, for this reason. */
  public static Result zero(Suite suite, String problem) {
    List<Mark> marks = suite.items().stream().map(i -> Mark.of(i, Status.NOT_RUN, "")).toList();
    return of(suite, Outcomes.clipped(problem), marks);
  }

  public Result withNote(String note) {
    List<String> more = new ArrayList<>(notes);
    more.add(note);
    return new Result(exercise, title, problem, marks, List.copyOf(more));
  }

  /** The scores alone, which are small enough to keep for a whole class. */
  public Result withoutPictures() {
    List<Mark> bare =
        marks.stream()
            .map(m -> new Mark(m.title(), m.points(), m.hidden(), m.status(), "", "", ""))
            .toList();
    return new Result(exercise, title, problem, bare, notes);
  }

  public int score() {
    return marks.stream().mapToInt(Mark::score).sum();
  }

  public int max() {
    return marks.stream().mapToInt(Mark::points).sum();
  }
}
