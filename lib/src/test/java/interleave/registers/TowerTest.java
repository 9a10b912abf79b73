package interleave.registers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.Scenario;
import interleave.live.Run;
import interleave.live.Threads;
import interleave.memory.Memory;
import interleave.memory.MisuseException;
import interleave.memory.Register;
import interleave.memory.Strength;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class TowerTest {
  @Test
  void eachStoreyGivesWhatItClaims() {
    Scenario.bit((m, c) -> new Tower(m, 2).safeMrsw(c))
        .script("r|r|w1 w1")
        .explore()
        .expect("safe");
    Scenario.bit((m, c) -> new Tower(m, 2).regularBoolean(c))
        .script("r|r|w1 w1")
        .explore()
        .expect("regular");
    Scenario.register((m, c) -> new Tower(m, 2).regularUnary(c))
        .script("r r|w2 w1")
        .explore()
        .expect("regular");
    Scenario.register((m, c) -> new Tower(m, 2).atomicSrsw(c))
        .script("r r|w2 w1")
        .explore()
        .expect("atomic");
    Scenario.bit((m, c) -> new Tower(m, 1).atomicMrsw(c))
        .script("r|r|w1")
        .explore()
        .expect("atomic");
    Scenario.bit((m, c) -> new Tower(m, 1).atomicMrmw(c)).script("r|w1").explore().expect("atomic");
  }

  @Test
  void fourThreadsShareARegisterOfNothingButSafeBits() {
    int n = 4;
    int calls = 2;
    int values = 4;
    Run run =
        Scenario.register((m, c) -> new Tower(m, calls).atomicMrmw(c))
            .script("w1 r|w2 r|r w3|w0 r")
            .live()
            .deadline(Duration.ofMinutes(1))
            .repeat(1);
    assertThat(run.verdict()).isEqualTo("atomic");
    int bits = n * n * n * values * (n * calls + 1) * (calls + 1) * (calls + 1);
    assertThat(run.cells()).containsEntry(Strength.SAFE, bits);
    assertThat(run.cells().values().stream().mapToInt(count -> count).sum()).isEqualTo(bits);
  }

  @Test
  void stampsLastForTheCallsPromisedAndThenOverflow() {
    Threads threads = Threads.of(2);
    Memory memory = threads.memory();
    Register<Integer> register =
        new Tower(memory, 2).atomicMrmw(memory.cell("r", 0).holding(List.of(0, 1, 2)));
    for (int value = 1; value <= 2; value++) {
      int written = value;
      threads.as(0, () -> register.write(written));
      threads.as(1, () -> register.write(written));
    }
    assertThatThrownBy(() -> threads.as(0, () -> register.write(0)))
        .isInstanceOf(MisuseException.class)
        .hasMessageContainingAll("Stamp overflow", "more calls per thread");
  }

  @Test
  void refusesWhatCannotBeBuiltFromBits() {
    Memory memory = Threads.of(2).memory();
    assertThatThrownBy(() -> new Tower(memory, 2).atomicMrmw(memory.cell("r", 0)))
        .hasMessageContaining("needs a range");
    assertThatThrownBy(() -> new Tower(memory, 2).regularUnary(memory.cell("r", 0).writtenBy(0)))
        .hasMessageContaining("needs a bit per value");
    assertThatThrownBy(() -> new Tower(memory, 1000).atomicMrmw(memory.cell("r", false)))
        .hasMessageContaining("fewer calls");
    assertThatThrownBy(() -> new Tower(memory, 0)).hasMessageContaining("at least 1 call");
  }
}
