package classify_queue_histories;

import static interleave.check.Consistency.LINEARIZABLE;
import static interleave.check.Consistency.QUIESCENT;
import static interleave.check.Consistency.SEQUENTIAL;

import interleave.check.Specs;
import interleave.grader.Classification;
import interleave.grader.Grader;
import interleave.grader.Points;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** The checker knows the answers, so that this file can be handed out. */
class ClassifyQueueHistoriesGrader extends Grader {
  private static final String ADVICE =
      "To test an answer, write out a legal order of the calls for each condition that you say is met. For each of the others, name the calls that no order can reconcile.";

  private final Classification group =
      new Classification(Specs.queue(), LINEARIZABLE, SEQUENTIAL, QUIESCENT);

  @Test
  @Points(4)
  @DisplayName("Histories a to d")
  void firstHalf() {
    group
        .history(
            "a",
            ask("a"),
            """
            A q.enq(1)
            A q:void
            B q.enq(2)
            B q:void
            C q.deq()
            A q.deq()
            A q:1
            C q:2
            """)
        .history(
            "b",
            ask("b"),
            """
            A q.enq(1)
            A q:void
            B q.enq(2)
            C q.deq()
            C q:2
            B q:void
            C q.deq()
            C q:1
            """)
        .history(
            "c",
            ask("c"),
            """
            B q.deq()
            A q.enq(1)
            A q:void
            A q.enq(2)
            A q:void
            B q:2
            B q.deq()
            B q:1
            """)
        .history(
            "d",
            ask("d"),
            """
            A q.enq(1)
            B q.enq(2)
            B q:void
            A q:void
            A q.deq()
            B q.deq()
            B q:empty
            A q:2
            """)
        .check(ADVICE);
  }

  @Test
  @Points(6)
  @DisplayName("Histories e to h")
  void secondHalf() {
    group
        .history(
            "e",
            ask("e"),
            """
            B q.deq()
            A q.enq(1)
            A q:void
            A q.enq(2)
            A q:void
            B q:2
            A q.deq()
            A q:1
            """)
        .history(
            "f",
            ask("f"),
            """
            A q.enq(1)
            A q:void
            A q.enq(2)
            A q:void
            B q.deq()
            C q.deq()
            C q:2
            C q.deq()
            C q:empty
            """)
        .history(
            "g",
            ask("g"),
            """
            A q.enq(1)
            B q.deq()
            B q:empty
            B q.enq(2)
            B q:void
            C q.deq()
            C q:2
            C q.deq()
            C q:1
            """)
        .history(
            "h",
            ask("h"),
            """
            A q.enq(1)
            A q:void
            B q.deq()
            A q.enq(2)
            A q:void
            C q.deq()
            C q:1
            B q:empty
            """)
        .check(ADVICE);
  }
}
