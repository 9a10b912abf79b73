package interleave.check;

import static interleave.check.Consistency.LINEARIZABLE;
import static interleave.check.Consistency.QUIESCENT;
import static interleave.check.Consistency.REGULAR;
import static interleave.check.Consistency.SAFE;
import static interleave.check.Consistency.SEQUENTIAL;
import static interleave.check.Typed.history;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.history.Call;
import interleave.history.History;
import interleave.history.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The corners of the definitions, and the histories that get no verdict. */
class ConsistencyTest {
  private static final Spec<?> REGISTER = Specs.register(0);

  @Test
  void aPendingWriteStaysOpenForEver() {
    History history =
        history("A r.write(1); B r.read(); B r:1; B r.read(); B r:0; B r.read(); B r:5");
    assertThat(SAFE.check(history, REGISTER).holds()).isTrue();
    assertThat(Typed.labels(REGULAR.check(history, REGISTER).culprits()))
        .containsExactly("write(1)", "read() → 5");
  }

  @Test
  void quiescenceIsPerObjectAndIgnoresProgramOrder() {
    String reordered = "A p.enq(1); A p:void; A p.enq(2); A p:void; A p.deq(); A p:2";
    History busy = history("B p.enq(3);" + reordered);
    History busyElsewhere = history("B q.enq(3);" + reordered);
    assertThat(QUIESCENT.check(busy, Specs.queue()).holds()).isTrue();
    assertThat(SEQUENTIAL.check(busy, Specs.queue()).holds()).isFalse();
    assertThat(QUIESCENT.check(busyElsewhere, Specs.queue()).holds()).isFalse();
  }

  @Test
  void eachObjectMayHaveItsOwnSpecification() {
    History history = history("A r.write(1); A r:void; B q.deq(); B q:empty");
    Judgement judgement = LINEARIZABLE.check(history, Map.of("r", REGISTER, "q", Specs.queue()));
    assertThat(judgement.witness()).isEqualTo(history.calls());
    assertThat(judgement.points()).containsExactly(middle(history, 0), middle(history, 1));
    assertThatThrownBy(() -> LINEARIZABLE.check(history, Map.of("r", REGISTER)))
        .hasMessage("No specification is given for q.");
  }

  private static double middle(History history, int call) {
    return (history.calls().get(call).start() + history.calls().get(call).end()) / 2.0;
  }

  @Test
  void anEmptyHistoryMeetsEveryCondition() {
    for (Consistency condition : Consistency.values()) {
      assertThat(condition.check(History.of(List.of(), List.of()), REGISTER).holds()).isTrue();
    }
  }

  @Test
  void anUnknownCallIsRefusedEvenAfterAViolation() {
    History history = history("A r.read(); A r:5; A r.frob(); B r.write(1, 2)");
    assertThatThrownBy(() -> LINEARIZABLE.check(history, REGISTER))
        .hasMessage("A register has no method frob. It has read(), write(v), get() and set(v).")
        .isInstanceOfSatisfying(
            BadCallException.class, e -> assertThat(e.call()).isEqualTo(history.calls().get(1)));
    assertThatThrownBy(() -> LINEARIZABLE.check(history.byThread("B"), REGISTER))
        .hasMessage("A register's write takes one argument, not 2.");
  }

  @Test
  void safeAndRegularNeedOneWriterOfARegister() {
    assertThatThrownBy(() -> SAFE.check(history("A r.write(1); B r.write(2)"), REGISTER))
        .hasMessage(
            "Being safe is defined for a single writer, but both A and B write r. Check"
                + " linearizability instead.");
    assertThatThrownBy(() -> REGULAR.check(history("A q.deq()"), Specs.queue()))
        .hasMessage("Only a register can be regular. Check linearizability instead.");
    assertThatThrownBy(() -> REGULAR.check(history("A r.cas(0, 1)"), Specs.casRegister(0)))
        .hasMessageContaining("not for cas");
    assertThat(SAFE.check(history("A x.write(1); B y.write(2)"), REGISTER).holds()).isTrue();
  }

  @Test
  void aFaultySpecificationGetsNoVerdict() {
    History history = history("A b.put(1); A b:void");
    Spec<List<Object>> mutating =
        Spec.of(
            new ArrayList<>(),
            (List<Object> bag, Op op) -> {
              bag.add(op.arg());
              return Spec.next(bag, Call.VOID);
            });
    assertThatThrownBy(() -> LINEARIZABLE.check(history, mutating))
        .hasMessageContaining("changed its state in place in put(1)");
    Spec<Integer> throwing =
        Spec.of(
            0,
            (state, op) -> {
              throw new IllegalArgumentException("no method " + op.method());
            });
    assertThatThrownBy(() -> LINEARIZABLE.check(history, throwing))
        .isInstanceOf(BadCallException.class)
        .hasMessageContaining("no method put");
  }

  @Test
  void expectFailsWithTheSentence() {
    Judgement judgement = LINEARIZABLE.check(history("A r.read(); A r:5"), REGISTER);
    assertThat(judgement.expect(false)).isSameAs(judgement);
    assertThatThrownBy(() -> judgement.expect(true))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(judgement.sentence())
        .hasMessageEndingWith("Specs.register(5).");
  }
}
