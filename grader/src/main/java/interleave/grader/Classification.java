package interleave.grader;

import interleave.check.Consistency;
import interleave.check.Judgement;
import interleave.check.Spec;
import interleave.history.History;
import interleave.internal.Names;
import interleave.internal.grading.classes.ClassWords;
import interleave.internal.grading.classes.Gallery;
import interleave.memory.MisuseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A group of histories for a student to classify. It passes if every class is right. Otherwise its
 * failure is the same whichever answers are wrong, and draws the histories with no verdict.
 *
 * <pre>{@code
 * new Classification(Specs.register(0), SAFE, REGULAR, ATOMIC)
 *     .history("a", ask("a"), "A r.write(1)\nB r.read()\nB r:1")
 *     .history("b", ask("b"), "A r.write(1)\nA r:void\nB r.read()\nB r:0")
 *     .check("For each read, list the writes that it overlaps.");
 * }</pre>
 */
public final class Classification {
  private record Claim(History history, Set<Consistency> met) {}

  private final Spec<?> spec;
  private final List<Consistency> conditions;
  private final Map<String, History> histories = new LinkedHashMap<>();
  private final List<Claim> claims = new ArrayList<>();

  /** A history's class is the set of these conditions that it meets. */
  public Classification(Spec<?> spec, Consistency... conditions) {
    this.spec = spec;
    this.conditions = List.of(conditions);
  }

  /**
   * Adds a history and the student's words for its class, such as "regular", "none" or
   * "sequentially consistent, but not linearizable". Words that name no class fail the test here,
   * before anything is judged.
   *
   * <p>Case, punctuation and spelling are free, as in "Linearisable." or "SC". The words may name
   * the strongest condition or several, as in "safe and regular" or "both", and may say what is not
   * met, as in "not even safe". Words that leave a choice, such as "safe or regular" or "not
   * atomic", fail with a list of the usual ones.
   */
  public Classification history(String name, String answer, String events) {
    ClassWords words = new ClassWords(conditions);
    String unclear =
        "For %s, \"%s\" does not name one class. Answer with one of %s."
            .formatted(name, answer.strip(), String.join(", ", words.usual()));
    Set<Consistency> met = words.read(answer).orElseThrow(() -> Grader.refuted(unclear, null));
    History history = History.parse(events);
    histories.put(name, history);
    claims.add(new Claim(history, met));
    return this;
  }

  /** Fails unless every class is right. The advice tells students how to test their answers. */
  public void check(String advice) {
    if (!claims.stream().allMatch(this::isRight)) {
      throw Grader.refuted(
          "Not all of %s are in the right class. The grader does not say which. %s"
              .formatted(Names.and(List.copyOf(histories.keySet())), advice),
          new Gallery(histories));
    }
  }

  private boolean isRight(Claim claim) {
    return conditions.stream()
        .allMatch(each -> meets(claim.history(), each) == claim.met().contains(each));
  }

  private boolean meets(History history, Consistency condition) {
    Judgement judgement = condition.check(history, spec);
    if (!judgement.decided()) {
      throw new MisuseException(judgement.sentence());
    }
    return judgement.holds();
  }
}
