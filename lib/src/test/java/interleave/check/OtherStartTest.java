package interleave.check;

import static org.assertj.core.api.Assertions.assertThat;

import interleave.history.History;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class OtherStartTest {
  private static Judgement judge(String text, Spec<?> spec) {
    return Consistency.LINEARIZABLE.check(History.parse(text), spec);
  }

  @Test
  void aViolationNamesTheStartThatMendsIt() {
    assertThat(judge("A r.read() -> 5", Specs.register(0)).toString())
        .endsWith(" It would be linearizable if r started at 5, as with Specs.register(5).");
    assertThat(judge("A r.cas(x, 1) -> true", Specs.casRegister(0)).toString())
        .endsWith("Specs.casRegister(\"x\").");
    assertThat(
            judge("A s.update(1) -> ok; B s.scan() -> [1, nil]", Specs.snapshot(2, 0)).toString())
        .endsWith("Specs.snapshot(2, null).");
    assertThat(judge("A c.inc() -> ok; B c.incrementAndGet() -> 9", Specs.counter()).toString())
        .endsWith("Specs.counter(7).");
  }

  @Test
  void onlyTheObjectsThatNeedItGetIt() {
    History history = History.parse("A x.read() -> 0; A y.read() -> 2");
    Map<String, Spec<?>> specs = Map.of("x", Specs.register(0), "y", Specs.register(0));
    assertThat(Consistency.SEQUENTIAL.check(history, specs).otherStart())
        .contains(new OtherStart(List.of("y"), 2, "Specs.register(2)"));
  }

  @Test
  void thereIsNoneWhereNoStartWouldHelp() {
    assertThat(judge("A write(1) -> ok; A read() -> 5", Specs.register(0)).otherStart()).isEmpty();
    assertThat(judge("A read() -> 4; A read() -> 5", Specs.register(0)).otherStart()).isEmpty();
    assertThat(judge("A read() -> 5", Specs.register(0, List.of(0, 1))).otherStart()).isEmpty();
  }

  @Test
  void aHistoryMayHoldOnlyThanksToItsStart() {
    assertThat(judge("A read() -> 0", Specs.register(0)).otherStart()).isPresent();
    assertThat(judge("A get() -> 0", Specs.counter()).otherStart()).isPresent();
    assertThat(judge("A write(0) -> ok; A read() -> 0", Specs.register(0)).otherStart()).isEmpty();
  }
}
