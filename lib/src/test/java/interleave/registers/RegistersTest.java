package interleave.registers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.Scenario;
import interleave.live.Threads;
import interleave.memory.Cell;
import interleave.memory.Memory;
import interleave.memory.MisuseException;
import interleave.memory.Register;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RegistersTest {
  static Stream<BiFunction<Memory, Cell<Integer>, Register<Integer>>> constructions() {
    return Stream.of(
        SafeMrswRegister::new,
        UnaryRegister::new,
        RescanUnaryRegister::new,
        AtomicSrswRegister::new,
        AtomicMrswRegister::new,
        AtomicMrmwRegister::new,
        HighTieMrmwRegister::new,
        LockedRegister::new);
  }

  @ParameterizedTest
  @MethodSource("constructions")
  void keepsToItsDescription(BiFunction<Memory, Cell<Integer>, Register<Integer>> construction) {
    Threads threads = Threads.of(3);
    Memory memory = threads.memory();
    Cell<Integer> cell = memory.cell("r", 7).holding(List.of(5, 7, 9)).writtenBy(0).readBy(2);
    Register<Integer> register = construction.apply(memory, cell);

    assertThat(threads.as(2, register::read)).isEqualTo(7);
    threads.as(0, () -> register.write(5));
    assertThat(threads.as(2, register::read)).isEqualTo(5);
    assertThatThrownBy(() -> threads.as(0, () -> register.write(6)))
        .isInstanceOf(MisuseException.class)
        .hasMessageContaining("holds only");
    assertThatThrownBy(() -> threads.as(1, () -> register.write(9)))
        .isInstanceOf(MisuseException.class)
        .hasMessageContaining("tried to write");
    assertThatThrownBy(() -> threads.as(1, register::read))
        .isInstanceOf(MisuseException.class)
        .hasMessageContaining("tried to read");
  }

  @Test
  void regularCopiesMakeARegularRegister() {
    Scenario.register((m, cell) -> new SafeMrswRegister<>(m, cell, m::regular))
        .script("r r|r|w1 w2")
        .explore()
        .expect("regular");
  }

  @Test
  void theSequentialRegisterIsForOneThreadOnly() {
    Register<Integer> register = new SequentialRegister<>(0);
    register.write(3);
    assertThat(register.read()).isEqualTo(3);
    var shared = Scenario.register((m, cell) -> new SequentialRegister<>(0)).script("r|w1");
    assertThat(shared.explore().sentence()).contains("a data race on value");
  }
}
