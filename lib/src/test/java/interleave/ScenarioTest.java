package interleave;

import static interleave.history.Op.op;
import static interleave.history.Op.read;
import static interleave.history.Op.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.check.Spec;
import interleave.check.Specs;
import interleave.explore.Property;
import interleave.history.Op;
import interleave.memory.Memory;
import interleave.memory.MisuseException;
import interleave.memory.RmwRegister;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioTest {
  private final Scenario register = Scenario.register(Memory::regular);

  @Test
  void scriptsAndThreadsAreTwoSpellingsOfOneThing() {
    assertThat(register.thread(read(), read()).thread(write(1)).script()).isEqualTo("r r|w1");
    assertThat(register.script("  r\u00A0read() |\twrite( 1 ) ").script()).isEqualTo("r r|w1");
    assertThat(register.script("L L|cas(1, true) e3 d").script())
        .isEqualTo("L L|cas(1, true) e3 d");
  }

  @Test
  void aSlashSplitsThreadsButNotAnArgument() {
    assertThat(register.script("r r/w1").script()).isEqualTo("r r|w1");
    assertThat(register.script("L / -|push(\"a/b\")/push('/')").script())
        .isEqualTo("L|-|push(\"a/b\")|push('/')");
  }

  @ParameterizedTest
  @CsvSource({
    "r||w1, thread 1 has no calls",
    "r//w1, thread 1 has no calls",
    "rr/w1, \"rr\" is not a call",
    "write(1/2), is not an int",
    "rr|w1, \"rr\" is not a call",
    "r|w, \"w\" is not a call",
    "r|w1x, \"w1x\" is not a call",
    "r|w99999999999, is not an int",
    "r|w-1, write(-1) is out of range",
    "s|w1, thread A calls scan()",
    "w1|w2, r is a single-writer register",
  })
  void aScriptThatDoesNotFitSaysWhy(String script, String cause) {
    assertThatThrownBy(() -> register.script(script).explore())
        .isInstanceOf(MisuseException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aQuestionThatDoesNotFitSaysWhy() {
    assertThatThrownBy(register::explore).hasMessageContaining("no calls yet");
    assertThatThrownBy(() -> register.script("r|w1").explore(Property.MUTUAL_EXCLUSION))
        .hasMessageContaining("about locks");
    assertThatThrownBy(() -> Scenario.bit(Memory::safe).script("r|w2").explore())
        .hasMessageContaining("holds 0 to 1");
    assertThatThrownBy(() -> Scenario.lock(m -> m.lock("x")).script("unlock()").explore())
        .hasMessageContaining("lock() first");
  }

  record OneItemStack(RmwRegister<Integer> top) {
    void push(int item) {
      top.write(item);
    }

    int pop() {
      int item = top.getAndSet(0);
      if (item == 0) {
        throw new NoSuchElementException();
      }
      return item;
    }
  }

  @Test
  void theJdksExceptionForEmptyIsEmpty() {
    Scenario stack = Scenario.object(m -> new OneItemStack(m.rmw("top", 0)), Specs.stack());
    stack.script("push(1)|pop() pop()").explore().expect("linearizable");
    stack.script("push(1) push(2)|pop() pop()").explore().expect("broken");
  }

  static final class Adder {
    private final RmwRegister<Long> sum;

    Adder(Memory memory) {
      sum = memory.rmw("sum", 0L);
    }

    long[] add(long amount) {
      return new long[] {sum.getAndUpdate(old -> old + amount)};
    }
  }

  @Test
  void anyClassIsCalledByNameAndItsResultsComparedByValue() {
    Spec<Integer> spec = Spec.of(0, (sum, op) -> Spec.next(sum + (Integer) op.arg(), List.of(sum)));
    Scenario adder = Scenario.object(Adder::new, spec).thread(op("add", 1)).thread(op("add", 2));
    assertThat(adder.explore().expect("linearizable").name()).isEqualTo("Adder");
    assertThatThrownBy(() -> adder.script("sub(1)").explore())
        .hasMessage("Adder has no method that fits sub(1). Its methods are [add].");
  }

  @Test
  void everyPrintedScriptCanBePastedBack() {
    record Point(int x, int y) {}
    Scenario odd =
        Scenario.object(m -> new Object())
            .thread()
            .thread(
                Op.op("put", "a \"b\"|c, d)", 'x', null, 5L, 1.5, List.of(1, List.of())),
                Op.op("move", new Point(1, 2)))
            .thread(Op.lock(), Op.lock(), Op.unlock(), Op.unlock(), Op.enq(-1));
    assertThat(odd.script()).startsWith("-|put(").endsWith("|lock() L unlock() e-1");
    assertThat(odd.script(odd.script()).script()).isEqualTo(odd.script());
    assertThat(Script.parse("put(\"1\", 1, 1L, nil)", List.of()).get(0))
        .containsExactly(Op.op("put", "1", 1, 1L, null));
  }

  static class Crossing {
    volatile int last;

    int pass(int mine) {
      last = mine;
      return last;
    }
  }

  @Test
  void anOutcomeOfAnObjectWithNoSpecificationCanBeReplayed() {
    Scenario crossing = Scenario.object(Crossing.class).script("pass(1)|pass(2)");
    assertThat(crossing.outcomes().runs().values())
        .hasSize(3)
        .allSatisfy(
            run -> assertThat(crossing.replay(run.schedule()).steps()).isEqualTo(run.steps()));
  }
}
