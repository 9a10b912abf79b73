package interleave.view;

import static org.assertj.core.api.Assertions.assertThat;

import interleave.Scenario;
import interleave.explore.Trace;
import interleave.internal.model.Scene;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import org.junit.jupiter.api.Test;

/** The names and words that the pictures of ordinary classes are made of. */
class SceneTest {
  static final class Stamped {
    static final class Pair {
      final int stamp;
      final int value;

      Pair(int stamp, int value) {
        this.stamp = stamp;
        this.value = value;
      }
    }

    private final ThreadLocal<Integer> writes = ThreadLocal.withInitial(() -> 0);
    private volatile Pair latest = new Pair(0, 0);

    public int read() {
      return latest.value;
    }

    public void write(int value) {
      writes.set(writes.get() + 1);
      store(new Pair(writes.get(), value));
    }

    private void store(Pair pair) {
      latest = pair;
    }
  }

  static final class Relay {
    static final class Node {
      final ReentrantLock lock = new ReentrantLock();
      volatile int count;
    }

    private volatile Node current = new Node();

    public int getAndIncrement() {
      Node next = new Node();
      Node node = current;
      node.lock.lock();
      try {
        int count = node.count;
        next.count = count + 1;
        current = next;
        return count;
      } finally {
        node.lock.unlock();
      }
    }
  }

  private static final Scenario RELAY =
      Scenario.counter(Relay.class).script("getAndIncrement()|getAndIncrement()");

  private static Scene end(Trace trace) {
    return trace.story().scenes().get(trace.steps().size());
  }

  private static List<String> words(List<Scene.Slot> slots) {
    return slots.stream().map(slot -> slot.name() + " = " + slot.value()).toList();
  }

  @Test
  void plainDataIsSpelledOutAndHasNoBox() {
    Scene scene = end(Scenario.register(Stamped.class).script("r|w3 w2").replay("B"));

    assertThat(words(scene.variables())).containsExactly("latest = Pair[stamp=1, value=3]");
    assertThat(scene.boxes()).isEmpty();
  }

  @Test
  void aThreadShowsItsCallersAndItsThreadLocals() {
    Scene.Actor writer =
        end(Scenario.register(Stamped.class).script("r|w3").replay("A")).threads().get(1);

    assertThat(writer.stack()).hasSize(2);
    assertThat(words(writer.locals())).containsExactly("writes = 1");
  }

  @Test
  void aNodesLockNamesItsOwnerAndItsWaiters() {
    Scene scene = end(RELAY.replay("A A B"));

    assertThat(words(scene.boxes().get(0).fields())).contains("lock = held by A; B waiting");
    assertThat(scene.threads().get(1).status()).endsWith("waiting for Node#1.lock");
    assertThat(scene.boxes())
        .extracting(Scene.Box::label)
        .containsExactly("Node#1", "A's new Node", "B's new Node");
  }

  @Test
  void aLockKeepsItsNameWhenItsNodeIsGone() {
    assertThat(RELAY.replay("A A A A A").steps().get(4).action()).isEqualTo("releases Node#1.lock");
  }

  static final class Guarded {
    private int count;

    public synchronized int getAndIncrement() {
      return count++;
    }
  }

  @Test
  void theObjectsOwnMonitorNamesItsOwnerAndItsWaiters() {
    Scene scene =
        end(
            Scenario.counter(Guarded.class)
                .script("getAndIncrement()|getAndIncrement()")
                .replay("A B"));

    assertThat(words(scene.variables())).contains("this = held by A; B waiting");
  }
}
