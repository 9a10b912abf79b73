package classify_queue_histories;

import interleave.check.Consistency;
import interleave.check.Specs;
import interleave.grader.Grader;
import interleave.grader.Points;
import interleave.history.History;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** The checker knows the answers, so that this file can be handed out. */
class ClassifyQueueHistoriesGrader extends Grader {
  private static final List<String> WORDS =
      List.of("linearizable", "both", "sequential", "quiescent", "none");

  @Test
  @Points(2)
  @DisplayName("Histories a and b")
  void firstPair() {
    classified(
        "a",
        """
        A q.enq(1)
        A q:void
        B q.enq(2)
        B q:void
        C q.deq()
        A q.deq()
        A q:1
        C q:2
        """);
    classified(
        "b",
        """
        A q.enq(1)
        A q:void
        B q.enq(2)
        C q.deq()
        C q:2
        B q:void
        C q.deq()
        C q:1
        """);
  }

  @Test
  @Points(2)
  @DisplayName("Histories c and d")
  void secondPair() {
    classified(
        "c",
        """
        B q.deq()
        A q.enq(1)
        A q:void
        A q.enq(2)
        A q:void
        B q:2
        B q.deq()
        B q:1
        """);
    classified(
        "d",
        """
        A q.enq(1)
        B q.enq(2)
        B q:void
        A q:void
        A q.deq()
        B q.deq()
        B q:empty
        A q:2
        """);
  }

  @Test
  @Points(3)
  @DisplayName("Histories e and f")
  void thirdPair() {
    classified(
        "e",
        """
        B q.deq()
        A q.enq(1)
        A q:void
        A q.enq(2)
        A q:void
        B q:2
        A q.deq()
        A q:1
        """);
    classified(
        "f",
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
        """);
  }

  @Test
  @Points(3)
  @DisplayName("Histories g and h")
  void fourthPair() {
    classified(
        "g",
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
        """);
    classified(
        "h",
        """
        A q.enq(1)
        A q:void
        B q.deq()
        A q.enq(2)
        A q:void
        C q.deq()
        C q:1
        B q:empty
        """);
  }

  private void classified(String name, String events) {
    String given = ask(name);
    String word = given.strip().toLowerCase(Locale.ROOT);
    require(
        WORDS.contains(word),
        "For " + name + ", answer with one of " + WORDS + ", not " + given + ".");
    History history = History.parse(events);
    boolean linearizable = word.equals("linearizable");
    boolean both = linearizable || word.equals("both");
    String what = "History " + name;
    agrees(what, linearizable, Consistency.LINEARIZABLE.check(history, Specs.queue()));
    agrees(
        what,
        both || word.equals("sequential"),
        Consistency.SEQUENTIAL.check(history, Specs.queue()));
    agrees(
        what,
        both || word.equals("quiescent"),
        Consistency.QUIESCENT.check(history, Specs.queue()));
  }
}
