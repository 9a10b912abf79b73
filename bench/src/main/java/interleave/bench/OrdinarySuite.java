package interleave.bench;

import interleave.Scenario;
import interleave.explore.Exploration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The explorer on ordinary classes, beside Lincheck and SPIN. Every repeat starts from nothing. */
final class OrdinarySuite implements Suite {
  private static final String FILTER = "PlainFilter";
  private static final List<String> CONTAINERS = List.of("LinkedQueue", "LazySet");
  private static final int PROCESSES = 3;

  @Override
  public List<String> jvmOptions() {
    return List.of("-Xmx2g");
  }

  @Override
  public void run(Report report) throws IOException, InterruptedException, ClassNotFoundException {
    if (!Files.exists(Samples.folder())) {
      report.notice("The ordinary classes are skipped: there is no " + Samples.folder() + ".");
      return;
    }
    Path out = Bench.home().resolve("bench/target/ordinary");
    ClassLoader loader =
        Samples.compile(out, Stream.concat(CONTAINERS.stream(), Stream.of(FILTER)).toList());
    for (Samples.Row row : Samples.containers()) {
      if (CONTAINERS.contains(row.name())) {
        Scenario scenario = row.scenario(loader);
        report.versus(
            "`%s.java`, `%s`, all schedules, warm".formatted(row.name(), row.script()),
            Timing.median(100, 51, () -> scenario.explore().expect(row.verdict())),
            "Lincheck, " + LincheckPeer.SCHEDULES + " schedules",
            ContainerPeer.seconds(out, row.name()));
      }
    }
    Class<?> filter = loader.loadClass(FILTER);
    four(report, filter);
    Exploration five = Scenario.lock(filter, 5).script("L|L|L|L|L").explore().expect("correct");
    report.row(
        "the same, five threads, 2 GB heap",
        Report.time(five.millis() / 1e3),
        String.format(Locale.ROOT, "%,d states", five.states()),
        "");
  }

  private static void four(Report report, Class<?> filter)
      throws IOException, InterruptedException {
    String script = "L|L|L|L";
    double warm =
        Timing.median(
            5, 11, () -> Scenario.lock(filter, 4).script(script).explore().expect("correct"));
    List<String> command =
        List.of(
            Bench.home().resolve("course").toString(),
            "verify",
            Samples.folder().resolve(FILTER + ".java").toString(),
            "--as",
            "lock",
            "--args",
            "4",
            "--script",
            script);
    double whole = Subprocess.median(PROCESSES, command).seconds();
    Spin.compare(
        report, "`" + FILTER + ".java`, `" + script + "`", "plain-filter.pml", warm, whole);
  }
}
