package interleave.bench;

import interleave.check.Consistency;
import interleave.check.Judgement;
import interleave.check.Spec;
import interleave.check.Specs;
import interleave.history.History;
import interleave.history.Op;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The linearizability checker beside Porcupine. Both are timed on histories already in memory. */
final class CheckerSuite implements Suite {
  private static final int CALLS = 100_000;
  private static final Spec<?> REGISTER = Specs.register(0);

  private @Nullable Porcupine porcupine;

  @Override
  public List<String> jvmOptions() {
    return List.of("-Xmx1g");
  }

  @Override
  public void run(Report report) throws IOException, InterruptedException {
    porcupine = Porcupine.build(report).orElse(null);
    double fourThreads = register(report, 4);
    register(report, 8);
    register(report, 16);
    double million =
        passing(Workloads.busy(REGISTER, Op.read(), Op::write, 4, 10 * CALLS), REGISTER);
    report.row(
        "register, 1,000,000 calls, 4 threads, 1 GB heap",
        Report.time(million),
        "100,000 calls: " + Report.time(fourThreads),
        Report.times(million / fourThreads) + " the time");
    alone(report, "queue", Specs.queue(), Op.deq());
    alone(report, "queue of capacity 8", Specs.queue(8), Op.deq());
    alone(report, "snapshot", Specs.snapshot(8, 0), Op.scan());
    etcd(report);
  }

  private double register(Report report, int threads) throws IOException, InterruptedException {
    History history = Workloads.busy(REGISTER, Op.read(), Op::write, threads, CALLS);
    double seconds = passing(history, REGISTER);
    String work = "register, 100,000 calls, " + threads + " threads";
    compare(report, work, seconds, List.of(history), 0, List.of(true));
    return seconds;
  }

  private static void alone(Report report, String name, Spec<?> spec, Op look) {
    History history =
        Workloads.busy(spec, look, look.equals(Op.deq()) ? Op::enq : Op::update, 8, CALLS);
    report.row(name + ", 100,000 calls, 8 threads", Report.time(passing(history, spec)), "", "");
  }

  private void etcd(Report report) throws IOException, InterruptedException {
    Path folder = Bench.home().resolve("../shared/histories/etcd").normalize();
    if (!Files.isDirectory(folder)) {
      report.notice(
          "The etcd logs are skipped: put Porcupine's test_data/jepsen in " + folder + ".");
      return;
    }
    List<History> logs = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".log")).sorted().toList()) {
        logs.add(History.load(file));
      }
    }
    Spec<?> spec = Specs.casRegister(null);
    List<Boolean> verdicts = logs.stream().map(log -> decide(log, spec)).toList();
    double seconds = Timing.median(20, 21, () -> logs.forEach(log -> decide(log, spec)));
    compare(report, logs.size() + " etcd logs", seconds, logs, null, verdicts);
  }

  private void compare(
      Report report,
      String work,
      double seconds,
      List<History> histories,
      @Nullable Object initial,
      List<Boolean> verdicts)
      throws IOException, InterruptedException {
    if (porcupine == null) {
      report.row(work, Report.time(seconds), "", "");
      return;
    }
    Porcupine.Result peer = porcupine.check(histories, initial, histories.size() > 1 ? 9 : 3);
    if (peer.verdicts().isEmpty()) {
      report.row(
          work,
          Report.time(seconds),
          "Porcupine: no answer, %s after %s".formatted(peer.gaveUp(), Report.time(peer.seconds())),
          "over " + Report.times(peer.seconds() / seconds) + " faster");
    } else if (peer.verdicts().equals(verdicts)) {
      report.versus(work, seconds, "Porcupine", peer.seconds());
    } else {
      throw new IllegalStateException(
          "On %s we say %s, but Porcupine says %s.".formatted(work, verdicts, peer.verdicts()));
    }
  }

  private static double passing(History history, Spec<?> spec) {
    return Timing.median(20, 21, () -> Consistency.LINEARIZABLE.check(history, spec).expect(true));
  }

  private static boolean decide(History history, Spec<?> spec) {
    Judgement judgement = Consistency.LINEARIZABLE.check(history, spec);
    if (!judgement.decided()) {
      throw new IllegalStateException(judgement.sentence());
    }
    return judgement.holds();
  }
}
