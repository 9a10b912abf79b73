package interleave.internal.grading.report;

import interleave.internal.grading.run.Mark;
import interleave.internal.grading.run.Mark.Status;
import interleave.internal.grading.run.Result;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Why points were lost, where the reason is anything but a test that failed. */
public final class Losses {
  private static final String MISSING = "No answer";
  private static final String STUB = "Still the stub";
  private static final int LONGEST = 90;

  private Losses() {}

  /** A note for each cause: "It does not compile: dekker, splitter." */
  public static List<String> notes(List<Result> results) {
    Map<String, List<String>> byCause = new LinkedHashMap<>();
    for (Result result : results) {
      cause(result)
          .ifPresent(
              c -> byCause.computeIfAbsent(c, k -> new ArrayList<>()).add(result.exercise()));
    }
    List<String> notes = new ArrayList<>();
    byCause.forEach(
        (cause, exercises) -> {
          boolean all = exercises.size() == results.size() && results.size() > 3;
          notes.add(cause + ": " + (all ? "every exercise" : String.join(", ", exercises)) + ".");
        });
    return notes;
  }

  /** Whether there is an answer, and it is not the stub. */
  static boolean attempted(Result result) {
    return !result.problem().matches("There is no \\S+\\.java\\b(?s).*")
        && result.notes().stream().noneMatch(note -> note.endsWith(Result.UNTOUCHED));
  }

  private static Optional<String> cause(Result result) {
    if (result.score() == result.max()) {
      return Optional.empty();
    }
    if (!attempted(result)) {
      return Optional.of(result.problem().startsWith("There is no ") ? MISSING : STUB);
    }
    if (!result.problem().isEmpty()) {
      return Optional.of(gist(result.problem()));
    }
    return result.marks().stream()
        .filter(mark -> mark.status() == Status.ERROR || mark.status() == Status.NOT_RUN)
        .map(Mark::reason)
        .map(
            reason -> "A test has no verdict" + (reason.isEmpty() ? "" : " (" + gist(reason) + ")"))
        .findFirst();
  }

  /** The first sentence, without its full stop. */
  private static String gist(String reason) {
    String first = reason.strip().split("\\.(\\s|$)|\\n", 2)[0];
    return first.codePointCount(0, first.length()) <= LONGEST
        ? first
        : first.substring(0, first.offsetByCodePoints(0, LONGEST)) + "…";
  }
}
