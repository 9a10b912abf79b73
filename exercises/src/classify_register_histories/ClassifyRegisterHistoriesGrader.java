package classify_register_histories;

import static interleave.check.Consistency.ATOMIC;
import static interleave.check.Consistency.REGULAR;
import static interleave.check.Consistency.SAFE;

import interleave.check.Specs;
import interleave.grader.Classification;
import interleave.grader.Grader;
import interleave.grader.Points;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** The checker knows the answers, so that this file can be handed out. */
class ClassifyRegisterHistoriesGrader extends Grader {
  private static final String ADVICE =
      "To test an answer, list for each read the last write before it and the writes that it overlaps. Show that every read meets your condition, and name the reads that rule out the next one up.";

  private final Classification group =
      new Classification(Specs.register(0, List.of(0, 1, 2, 3)), SAFE, REGULAR, ATOMIC);

  @Test
  @Points(5)
  @DisplayName("Histories a to c")
  void firstHalf() {
    group
        .history(
            "a",
            ask("a"),
            """
            B r.read()
            A r.write(1)
            B r:1
            C r.read()
            C r:1
            A r:void
            """)
        .history(
            "b",
            ask("b"),
            """
            A r.write(1)
            A r:void
            A r.write(2)
            B r.read()
            B r:0
            A r:void
            """)
        .history(
            "c",
            ask("c"),
            """
            A r.write(1)
            B r.read()
            B r:1
            C r.read()
            C r:0
            A r:void
            """)
        .check(ADVICE);
  }

  @Test
  @Points(5)
  @DisplayName("Histories d to f")
  void secondHalf() {
    group
        .history(
            "d",
            ask("d"),
            """
            A r.write(1)
            B r.read()
            B r:1
            A r:void
            C r.read()
            C r:0
            """)
        .history(
            "e",
            ask("e"),
            """
            A r.write(1)
            B r.read()
            C r.read()
            C r:1
            A r:void
            A r.write(2)
            A r:void
            B r:0
            """)
        .history(
            "f",
            ask("f"),
            """
            A r.write(1)
            B r.read()
            A r:void
            A r.write(2)
            B r:2
            B r.read()
            A r:void
            B r:1
            """)
        .check(ADVICE);
  }
}
