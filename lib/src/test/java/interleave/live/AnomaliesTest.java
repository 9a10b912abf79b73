package interleave.live;

import static interleave.history.Op.read;
import static interleave.history.Op.write;
import static org.assertj.core.api.Assertions.assertThat;

import interleave.check.Consistency;
import interleave.check.Specs;
import interleave.history.Call;
import interleave.history.History;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AnomaliesTest {
  @Test
  void tellsGarbageFromNewThenOld() {
    List<Call> calls =
        List.of(
            new Call(1, "r", write(1), Call.VOID, 0, 9),
            new Call(0, "r", read(), 1, 1, 2),
            new Call(0, "r", read(), 0, 3, 4),
            new Call(0, "r", read(), 3, 5, 6),
            new Call(0, "r", read(), 1, 10, 11));
    Anomalies found = Anomalies.in(calls, 0);
    assertThat(found).isEqualTo(new Anomalies(4, 3, 1, 1));
    assertThat(found.garbageRate()).isEqualTo(0.25);
  }

  @Test
  void agreesWithTheCheckersOnRandomHistories() {
    Random random = new Random(7);
    Set<List<Boolean>> kinds = new HashSet<>();
    for (int i = 0; i < 3_000; i++) {
      History history = randomHistory(random);
      Anomalies found = Anomalies.in(history.calls(), 0);
      boolean regular = Consistency.REGULAR.check(history, Specs.register(0)).holds();
      boolean atomic = Consistency.ATOMIC.check(history, Specs.register(0)).holds();
      assertThat(found.garbage() == 0).as("%s", history).isEqualTo(regular);
      assertThat(found.garbage() + found.newThenOld() == 0).as("%s", history).isEqualTo(atomic);
      kinds.add(List.of(regular, atomic));
    }
    assertThat(kinds).hasSize(3);
  }

  /** Thread C writes and the others read, all of them 0 or 1. */
  private static History randomHistory(Random random) {
    List<Call> calls = new ArrayList<>();
    long[] open = {-1, -1, -1};
    for (int event = 0; event < 18; event++) {
      int thread = random.nextInt(3);
      int value = random.nextInt(2);
      if (open[thread] >= 0) {
        calls.add(
            thread == 2
                ? new Call(thread, "r", write(value), Call.VOID, open[thread], event)
                : new Call(thread, "r", read(), value, open[thread], event));
      }
      open[thread] = open[thread] < 0 ? event : -1;
    }
    return History.of(List.of("A", "B", "C"), calls);
  }
}
