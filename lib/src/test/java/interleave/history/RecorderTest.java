package interleave.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.internal.Numbered;
import interleave.memory.MisuseException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;

class RecorderTest {
  private interface Door {
    void open() throws IOException;
  }

  private final Recorder recorder = new Recorder();

  @Test
  void recordsSeveralObjectsAndWhatTheyThrow() {
    Queue<Integer> q = recorder.wrap("q", Queue.class, new ArrayDeque<Integer>());
    AtomicInteger x = new AtomicInteger();
    assertThat(q.offer(1)).isTrue();
    recorder.run("x", Op.write(2), () -> x.set(2));
    assertThat(recorder.call("x", Op.read(), x::get)).isEqualTo(2);
    q.clear();
    assertThatThrownBy(q::remove).isInstanceOf(NoSuchElementException.class);
    assertThat(q.toString()).isEqualTo("[]");
    assertThat(recorder.history())
        .hasToString(
            """
            A q.offer(1)
            A q:true
            A x.write(2)
            A x:void
            A x.read()
            A x:2
            A q.clear()
            A q:void
            A q.remove()
            A q:throws NoSuchElementException\
            """);
  }

  @Test
  void passesOnTheCheckedExceptionOfAPrivateInterface() {
    Door locked =
        () -> {
          throw new IOException("locked");
        };
    Door door = recorder.wrap("d", Door.class, locked);
    assertThatThrownBy(door::open).isInstanceOf(IOException.class).hasMessage("locked");
    assertThat(recorder.history()).hasToString("A d.open()\nA d:throws IOException");
  }

  @Test
  void aCallThatIsStoppedStaysPending() {
    for (RuntimeException e : List.of(new MisuseException("no"), new CancellationException())) {
      Runnable fails =
          () -> {
            throw e;
          };
      assertThatThrownBy(() -> recorder.run("r", Op.write(1), fails)).isSameAs(e);
    }
    Runnable dies =
        () -> {
          throw new AssertionError();
        };
    assertThatThrownBy(() -> recorder.run("r", Op.write(2), dies)).isInstanceOf(Error.class);
    recorder.call("r", Op.read(), () -> 1);
    assertThat(recorder.history())
        .hasToString("A r.write(1)\nB r.write(1)\nC r.write(2)\nD r.read()\nD r:1");
  }

  @Test
  void valuesDoNotChangeAfterTheFact() {
    int[] slots = {1, 0};
    List<Object> batch = new ArrayList<>(List.of(slots));
    assertThat(recorder.call("s", Op.op("swap", batch), () -> slots)).isSameAs(slots);
    slots[0] = 9;
    batch.clear();
    assertThat(recorder.history()).hasToString("A s.swap([[1, 0]])\nA s:[1, 0]");
  }

  @Test
  void explainsMisuse() {
    List<Object> loop = new ArrayList<>();
    loop.add(new Object[] {loop});
    assertMisuse(() -> recorder.call("r", Op.read(), () -> loop), "contains itself");
    assertMisuse(() -> recorder.wrap("x", AtomicInteger.class, new AtomicInteger()), "is a class");
    assertMisuse(() -> recorder.wrap("x", Door.class, "text"), "does not implement Door");
    assertMisuse(() -> new Recorder(2).lane(2), "no lane 2");
    assertMisuse(() -> new Recorder(1).lane(0).respond(1), "no call in progress");
    assertMisuse(
        () -> recorder.run("a", Op.read(), () -> recorder.run("b", Op.read(), () -> {})),
        "one call at a time");
  }

  private static void assertMisuse(Runnable code, String cause) {
    assertThatThrownBy(code::run).isInstanceOf(MisuseException.class).hasMessageContaining(cause);
  }

  @Test
  void theKitsThreadsKeepTheirIdsWhoeverCallsFirst() throws InterruptedException {
    class Worker extends Thread implements Numbered {
      private final int id;

      Worker(int id) {
        super(() -> recorder.run("s", Op.update(id), () -> {}));
        this.id = id;
      }

      @Override
      public int id() {
        return id;
      }
    }
    recorder.run("s", Op.update(9), () -> {});
    for (int id : List.of(1, 0, 1)) {
      Worker worker = new Worker(id);
      worker.start();
      worker.join();
    }
    assertThat(recorder.history().calls()).extracting(Call::thread).containsExactly(2, 1, 0, 1);
  }

  @Test
  void lanesKeepTheirIds() {
    Recorder two = new Recorder(2);
    two.lane(1).invoke("r", Op.read());
    two.lane(0).invoke("r", Op.write(1));
    two.lane(1).respond(1);
    assertThat(two.history()).hasToString("B r.read()\nA r.write(1)\nB r:1");
  }

  @Test
  void theOrderOfEventsAgreesWithWhatThreadsSawEvenMidRun() throws InterruptedException {
    IntSupplier next = new AtomicInteger()::getAndIncrement;
    IntSupplier tickets = recorder.wrap("c", IntSupplier.class, next);
    List<Thread> threads = new ArrayList<>();
    for (int t = 0; t < 3; t++) {
      threads.add(
          new Thread(
              () -> {
                for (int i = 0; i < 10_000; i++) {
                  var unused = tickets.getAsInt();
                }
              }));
    }
    threads.forEach(Thread::start);
    for (int i = 0; i < 10; i++) {
      assertTicketsExplained(recorder.history());
    }
    for (Thread thread : threads) {
      thread.join();
    }
    assertThat(recorder.history().complete().calls()).hasSize(30_000);
    assertTicketsExplained(recorder.history());
  }

  /**
   * No call ends before an earlier ticket's starts, and only pending calls hold missing tickets.
   */
  private static void assertTicketsExplained(History history) {
    List<Call> done = new ArrayList<>(history.complete().calls());
    done.sort(Comparator.comparing(call -> (Integer) call.result()));
    long latestStart = -1;
    for (Call call : done) {
      assertThat(call.end()).isGreaterThan(latestStart);
      assertThat((Integer) call.result()).isLessThan(history.calls().size());
      latestStart = Math.max(latestStart, call.start());
    }
  }
}
