package interleave.bench;

import interleave.history.Call;
import interleave.history.Lane;
import interleave.history.Op;
import interleave.history.Recorder;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/**
 * The recorder's cost per call, beside the two atomic increments that any such recorder needs.
 * Every round has a new recorder, so the time includes growing its buffers. The rounds of both
 * alternate, so that they meet the same noise.
 */
final class RecorderSuite implements Suite {
  private static final int CALLS = 500_000;
  private static final int WARMUPS = 10;
  private static final int ROUNDS = 31;
  private static final Op WRITE = Op.write(1);

  /** One thread's share of a round. */
  private interface Work {
    void run(Recorder recorder, int thread);
  }

  @Override
  public List<String> jvmOptions() {
    return List.of("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch");
  }

  @Override
  public void run(Report report) throws InterruptedException {
    compare(report, "a call through a lane, 1 thread", 1, RecorderSuite::throughLane);
    compare(report, "a call through a lane, 2 threads", 2, RecorderSuite::throughLane);
    compare(report, "a call as a lambda, 1 thread", 1, RecorderSuite::asLambda);
    compare(report, "a call on a wrapped object, 1 thread", 1, RecorderSuite::wrapped);
  }

  private static void compare(Report report, String name, int threads, Work work)
      throws InterruptedException {
    double[] ours = new double[WARMUPS + ROUNDS];
    double[] bare = new double[WARMUPS + ROUNDS];
    for (int round = 0; round < ours.length; round++) {
      AtomicLong counter = new AtomicLong();
      bare[round] = secondsPerCall(threads, thread -> increments(counter));
      Recorder recorder = new Recorder(threads);
      ours[round] = secondsPerCall(threads, thread -> work.run(recorder, thread));
      if (round == 0 && recorder.history().complete().calls().size() != threads * CALLS) {
        throw new IllegalStateException("The recorder lost calls.");
      }
    }
    report.row(
        name,
        Report.time(warmMedian(ours)),
        "two atomic increments: " + Report.time(warmMedian(bare)),
        Report.times(warmMedian(ours) / warmMedian(bare)) + " the time");
  }

  private static void increments(AtomicLong counter) {
    for (int i = 0; i < CALLS; i++) {
      counter.getAndIncrement();
      counter.getAndIncrement();
    }
  }

  private static void throughLane(Recorder recorder, int thread) {
    Lane lane = recorder.lane(thread);
    for (int i = 0; i < CALLS; i += 2) {
      lane.invoke("r", WRITE);
      lane.respond(Call.VOID);
      lane.invoke("r", Op.read());
      lane.respond(1);
    }
  }

  private static void asLambda(Recorder recorder, int thread) {
    for (int i = 0; i < CALLS; i++) {
      recorder.call("r", Op.read(), () -> thread);
    }
  }

  private static void wrapped(Recorder recorder, int thread) {
    IntSupplier target = () -> thread;
    IntSupplier proxy = recorder.wrap("r", IntSupplier.class, target);
    for (int i = 0; i < CALLS; i++) {
      if (proxy.getAsInt() != thread) {
        throw new IllegalStateException("The wrapper changed a result.");
      }
    }
  }

  /** The time that a thread spends on a call, averaged over threads that start together. */
  private static double secondsPerCall(int threads, IntConsumer share) throws InterruptedException {
    Phaser start = new Phaser(threads);
    long[] nanos = new long[threads];
    IntConsumer timed =
        id -> {
          start.arriveAndAwaitAdvance();
          long began = System.nanoTime();
          share.accept(id);
          nanos[id] = System.nanoTime() - began;
        };
    List<Thread> workers =
        IntStream.range(0, threads).mapToObj(id -> new Thread(() -> timed.accept(id))).toList();
    workers.forEach(Thread::start);
    for (Thread worker : workers) {
      worker.join();
    }
    return Arrays.stream(nanos).average().orElseThrow() / 1e9 / CALLS;
  }

  private static double warmMedian(double[] rounds) {
    return Arrays.stream(rounds).skip(WARMUPS).sorted().toArray()[ROUNDS / 2];
  }
}
