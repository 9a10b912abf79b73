package interleave.bench;

import interleave.Catalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The explorer beside Lincheck and SPIN. Every repeat explores a new scenario from nothing. */
final class ExploreSuite implements Suite {
  private static final List<String> HEAP = List.of("-Xmx512m");
  private static final int PROCESSES = 3;
  private static final String SCRIPT = "r r|r r|w1 w2";

  /** Explores each name, script and expected verdict given. */
  static final class Once {
    private Once() {}

    public static void main(String[] args) {
      for (int i = 0; i < args.length; i += 3) {
        Catalog.scenario(args[i]).script(args[i + 1]).explore().expect(args[i + 2]);
      }
    }
  }

  @Override
  public List<String> jvmOptions() {
    return HEAP;
  }

  @Override
  public void run(Report report) throws IOException, InterruptedException {
    register(
        report,
        "atomic-mrsw",
        "atomic",
        "all schedules",
        "Lincheck, " + LincheckPeer.SCHEDULES + " schedules",
        1,
        3);
    register(report, "mrsw-diagonal", "broken", "to a counterexample", "Lincheck", 10, 11);
    filter(report);
    table(report);
  }

  private static void register(
      Report report,
      String name,
      String verdict,
      String goal,
      String peer,
      int peerWarmups,
      int peerRepeats)
      throws IOException, InterruptedException {
    String work = "`%s`, `%s`, %s".formatted(name, SCRIPT, goal);
    List<String> job = List.of(name, SCRIPT, verdict);
    report.versus(
        work + ", warm", warm(100, 51, job), peer, lincheckWarm(name, peerWarmups, peerRepeats));
    double cold =
        Subprocess.java(PROCESSES, List.of(), LincheckPeer.class, List.of(name, "0", "1"))
            .seconds();
    report.versus(work + ", whole process", whole(job), peer, cold);
  }

  private static void filter(Report report) throws IOException, InterruptedException {
    String work = "`filter`, `L|L|L|L`, 512 MB heap";
    List<String> job = List.of("filter", "L|L|L|L", "correct");
    Spin.compare(report, work, "filter.pml", warm(2, 5, job), whole(job));
  }

  private static void table(Report report) throws IOException, InterruptedException {
    Path file = Bench.home().resolve("../shared/verdicts.tsv").normalize();
    if (!Files.exists(file)) {
      report.notice("The table of verdicts is skipped: there is no " + file + ".");
      return;
    }
    List<String> job = List.of(Files.readString(file).strip().split("\t|\\R", -1));
    String work = "all " + job.size() / 3 + " rows of verdicts.tsv";
    report.row(work + ", warm", Report.time(warm(1, 3, job)), "", "");
    report.row(work + ", whole process", Report.time(whole(job)), "", "");
  }

  private static double warm(int warmups, int repeats, List<String> job) {
    return Timing.median(warmups, repeats, () -> Once.main(job.toArray(String[]::new)));
  }

  private static double whole(List<String> job) throws IOException, InterruptedException {
    return Subprocess.java(PROCESSES, HEAP, Once.class, job).seconds();
  }

  /** Lincheck rewrites the classes of the JVM that it runs in, so it gets one of its own. */
  private static double lincheckWarm(String name, int warmups, int repeats)
      throws IOException, InterruptedException {
    List<String> args = List.of(name, String.valueOf(warmups), String.valueOf(repeats));
    return LincheckPeer.median(Subprocess.java(1, List.of(), LincheckPeer.class, args).output());
  }
}
