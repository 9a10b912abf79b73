package interleave.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HistoryTest {
  private static final List<String> AB = List.of("A", "B");
  private static final History H =
      History.parse("A q.enq(1)\nB p.deq()\nB p:empty\nA q:void\nB q.deq()");

  private static Call read(int thread, long start, long end) {
    return new Call(thread, "r", Op.read(), end == Call.PENDING ? null : 0, start, end);
  }

  @Test
  void projects() {
    assertThat(H.objects()).containsExactly("q", "p");
    assertThat(H.byThread("B")).hasToString("B p.deq()\nB p:empty\nB q.deq()");
    assertThat(H.byObject("q")).hasToString("A q.enq(1)\nA q:void\nB q.deq()");
    assertThat(H.complete()).hasToString("A q.enq(1)\nB p.deq()\nB p:empty\nA q:void");
    assertThat(H.pending()).extracting(Call::op).containsExactly(Op.deq());
    assertThat(H.byObject("q").lineOf(H.pending().get(0))).hasValue(5);
    assertThatThrownBy(() -> H.byThread("C")).hasMessage("There is no thread C, only [A, B].");
    assertThatThrownBy(() -> H.byObject("x")).hasMessage("There is no object x, only [q, p].");
  }

  @Test
  void equivalenceIgnoresTheOrderBetweenThreadsAndEqualityDoesNot() {
    History sequential = History.parse("A q.enq(1)\nA q:void\nB p.deq()\nB p:empty\nB q.deq()");
    assertThat(sequential.isSequential()).isTrue();
    assertThat(H.isSequential()).isFalse();
    assertThat(H.isEquivalentTo(sequential)).isTrue();
    assertThat(H.isEquivalentTo(H.complete())).isFalse();
    assertThat(H).isNotEqualTo(sequential);
    assertThat(History.parse("A r.read()\nA r:nil")).isNotEqualTo(History.parse("A r.read()"));
  }

  @Test
  void equalityLooksAtTheOrderOfPlacesOnly() {
    History dense = History.of(AB, List.of(read(0, 0, 2), read(1, 1, 3)));
    History sparse = History.of(AB, List.of(read(1, 5, 90), read(0, -4, 7)));
    assertThat(dense).isEqualTo(sparse).hasSameHashCodeAs(sparse);
  }

  @Test
  void refusesWhatIsNotWellFormed() {
    assertRefused("Two events have the place 2", read(0, 0, 2), read(1, 2, 3));
    assertRefused("Two events have the place 5", read(0, 0, 5), read(1, 2, 5));
    assertRefused("one call at a time", read(0, 0, 2), read(0, 1, 3));
    assertRefused("one call at a time", read(0, 0, Call.PENDING), read(0, 1, 3));
    assertRefused("must start before it ends", read(0, 3, 1));
    assertRefused("has 2 threads", read(2, 0, 1));
    assertThatThrownBy(() -> History.of(List.of("A", "A"), List.of()))
        .hasMessageContaining("same name");
  }

  private static void assertRefused(String cause, Call... calls) {
    assertThatThrownBy(() -> History.of(AB, List.of(calls)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void anAbridgedHistorySaysSoAndDoesNotParse() {
    List<Call> calls = new ArrayList<>();
    for (int i = 0; i < 1000; i++) {
      calls.add(read(i % 2, 2L * i, 2L * i + 1));
    }
    String text = History.of(AB, calls).toString();
    assertThat(text).hasLineCount(201).endsWith("... and 900 more calls");
    assertThatThrownBy(() -> History.parse(text)).hasMessageStartingWith("Line 201:");
  }
}
