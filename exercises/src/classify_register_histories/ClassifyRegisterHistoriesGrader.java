package classify_register_histories;

import interleave.check.Consistency;
import interleave.check.Spec;
import interleave.check.Specs;
import interleave.grader.Grader;
import interleave.grader.Points;
import interleave.history.History;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** The checker knows the answers, so that this file can be handed out. */
class ClassifyRegisterHistoriesGrader extends Grader {
  private static final List<String> WORDS = List.of("none", "safe", "regular", "atomic");

  @Test
  @Points(3)
  @DisplayName("Histories a and b")
  void firstPair() {
    classified(
        "a",
        """
        B r.read()
        A r.write(1)
        B r:1
        C r.read()
        C r:1
        A r:void
        """);
    classified(
        "b",
        """
        A r.write(1)
        A r:void
        A r.write(2)
        B r.read()
        B r:0
        A r:void
        """);
  }

  @Test
  @Points(3)
  @DisplayName("Histories c and d")
  void secondPair() {
    classified(
        "c",
        """
        A r.write(1)
        B r.read()
        B r:1
        C r.read()
        C r:0
        A r:void
        """);
    classified(
        "d",
        """
        A r.write(1)
        B r.read()
        B r:1
        A r:void
        C r.read()
        C r:0
        """);
  }

  @Test
  @Points(4)
  @DisplayName("Histories e and f")
  void thirdPair() {
    classified(
        "e",
        """
        A r.write(1)
        B r.read()
        C r.read()
        C r:1
        A r:void
        A r.write(2)
        A r:void
        B r:0
        """);
    classified(
        "f",
        """
        A r.write(1)
        B r.read()
        A r:void
        A r.write(2)
        B r:2
        B r.read()
        A r:void
        B r:1
        """);
  }

  private void classified(String name, String events) {
    String word = ask(name);
    int rank = WORDS.indexOf(word.strip().toLowerCase(Locale.ROOT));
    require(rank >= 0, "For " + name + ", answer with one of " + WORDS + ", not " + word + ".");
    History history = History.parse(events);
    Spec<?> register = Specs.register(0, List.of(0, 1, 2, 3));
    agrees("History " + name, rank >= 1, Consistency.SAFE.check(history, register));
    agrees("History " + name, rank >= 2, Consistency.REGULAR.check(history, register));
    agrees("History " + name, rank >= 3, Consistency.ATOMIC.check(history, register));
  }
}
