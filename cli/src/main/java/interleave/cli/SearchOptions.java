package interleave.cli;

import interleave.Scenario;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code verify} that say which runs to search, and how far. */
final class SearchOptions {
  enum MemoryModel {
    SC,
    TSO;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Option(
      names = "--script",
      paramLabel = "CALLS",
      description =
          "The threads, split by / or |, as in L/L or \"r r/w1\": r read, wN write, s scan, uN"
              + " update, eN enq, d deq, L lock and unlock, R and W the same for a reader and a writer,"
              + " or any method, as in push(1).")
  private @Nullable String script;

  @Option(
      names = "--memory",
      paramLabel = "sc|tso",
      description = "Sequential consistency (the default), or the store buffers of x86.")
  private MemoryModel memory = MemoryModel.SC;

  @Option(
      names = "--spurious-wake-ups",
      description = "Let any wait end, and any weak compare-and-set fail, for no reason.")
  private boolean spurious;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Give up on a search after this long (default: 60).")
  private @Nullable Double seconds;

  @Option(
      names = "--state-limit",
      paramLabel = "N",
      description = "Give up on a search after this many states (default: 30 million).")
  private @Nullable Long states;

  boolean hasScript() {
    return script != null;
  }

  Scenario applyTo(Scenario given) {
    Scenario scenario = script == null ? given : given.script(script);
    scenario = memory == MemoryModel.TSO ? scenario.tso() : scenario;
    scenario = spurious ? scenario.spuriousWakeUps() : scenario;
    if (seconds != null) {
      if (!(seconds > 0)) {
        throw new UserError("--time-limit needs a number of seconds above 0, not " + seconds + ".");
      }
      scenario = scenario.limit(Duration.ofNanos((long) Math.ceil(seconds * 1e9)));
    }
    return states == null ? scenario : scenario.limit(states);
  }
}
