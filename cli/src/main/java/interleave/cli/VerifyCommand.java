package interleave.cli;

import com.google.gson.JsonObject;
import interleave.Catalog;
import interleave.Scenario;
import interleave.explore.Exploration;
import interleave.explore.Property;
import interleave.explore.Schedule;
import interleave.explore.Trace;
import interleave.internal.TextFiles;
import interleave.memory.MisuseException;
import interleave.view.Views;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code course verify}: explores entries of the catalogue. */
@Command(
    name = "verify",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = "Explore every schedule of a construction or pitfall, or of them all.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:the claim holds; with no NAME, every verdict is the one that the course teaches",
      "1:the claim is refuted; with no NAME, some verdict differs",
      "2:bad input",
      "3:undecided within the limits"
    })
final class VerifyCommand implements Callable<Integer> {
  private static final int HOLDS = 0;
  private static final int REFUTED = 1;
  private static final int UNDECIDED = 3;

  @Parameters(
      arity = "0..1",
      paramLabel = "NAME",
      description = "A catalogue name, such as peterson. Leave it out to see them all.")
  private @Nullable String name;

  @Option(
      names = "--script",
      paramLabel = "CALLS",
      description =
          "The threads, split by |, as in 'r r|w1': r read, wN write, s scan, uN update, eN enq, d"
              + " deq, L lock and unlock.")
  private @Nullable String script;

  @Option(
      names = "--json",
      description = "Print only one JSON object per line: name, script, verdict, states, millis.")
  private boolean json;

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

  @Option(
      names = "--html",
      paramLabel = "OUT",
      description = "Write a page with the verdicts, and counterexamples to step through.")
  private @Nullable Path html;

  @Option(
      names = "--save-schedule",
      paramLabel = "OUT",
      description = "Write the counterexample's schedule.")
  private @Nullable Path save;

  @Option(
      names = "--replay",
      paramLabel = "FILE",
      description =
          "Follow the schedule in FILE instead of searching, with the script that it was saved for."
              + " Exits 1 if that run refutes the claim, else 0.")
  private @Nullable Path replay;

  @Spec private @Nullable CommandSpec spec;

  @Override
  public Integer call() {
    checkOptions();
    try {
      if (name == null) {
        return verifyAll();
      }
      Catalog.Entry entry = Catalog.entry(name);
      return replay == null ? verify(entry) : replay(entry, replay);
    } catch (MisuseException | UncheckedIOException e) {
      throw new UserError(String.valueOf(e.getMessage()));
    }
  }

  private void checkOptions() {
    if (name == null && (script != null || save != null || replay != null)) {
      throw new UserError(
          "--script, --save-schedule and --replay need a NAME, as in: verify peterson --script"
              + " 'L|L'");
    }
    if (replay != null && (json || save != null)) {
      throw new UserError(
          "--replay follows one run and gives no verdict, so it cannot go with --json or"
              + " --save-schedule.");
    }
    if (seconds != null && !(seconds > 0)) {
      throw new UserError("--time-limit needs a number of seconds above 0, not " + seconds + ".");
    }
  }

  private int verifyAll() {
    say(row("name", "script", "claim", "verdict", "states", "ms", ""));
    List<Exploration> all = new ArrayList<>();
    int differing = 0;
    int undecided = 0;
    for (String each : Catalog.names()) {
      Catalog.Entry entry = Catalog.entry(each);
      Exploration found = scenario(entry).explore();
      all.add(found);
      boolean differs = found.decided() && !found.verdict().equals(entry.taught());
      differing += differs ? 1 : 0;
      undecided += found.decided() ? 0 : 1;
      String note = differs ? "the course teaches " + entry.taught() : "";
      report(
          found,
          row(
              each,
              found.script(),
              entry.claim(),
              found.verdict(),
              found.states(),
              found.millis(),
              note));
    }
    say(
        "\n%d as the course teaches, %d otherwise, %d undecided."
            .formatted(all.size() - differing - undecided, differing, undecided));
    writePage("The catalogue", all);
    return differing > 0 ? REFUTED : undecided > 0 ? UNDECIDED : HOLDS;
  }

  private int verify(Catalog.Entry entry) {
    Exploration found = scenario(entry).explore();
    int status = !found.decided() ? UNDECIDED : entry.claimMetBy(found.verdict()) ? HOLDS : REFUTED;
    String outcome =
        switch (status) {
          case HOLDS -> "holds for this script.";
          case REFUTED -> "is refuted.";
          default -> "is undecided. --time-limit and --state-limit set how far to search.";
        };
    report(found, found.toString().strip() + "\n\nThe claim, " + entry.claim() + ", " + outcome);
    writePage(entry.name(), List.of(found));
    if (save != null) {
      if (found.counterexample().isPresent()) {
        found.counterexample().get().schedule().save(save);
        notice("Wrote " + save);
      } else {
        notice("There is no counterexample, so " + save + " was not written.");
      }
    }
    return status;
  }

  private int replay(Catalog.Entry entry, Path file) {
    if (!Files.isRegularFile(file)) {
      throw new UserError("There is no schedule file at " + file + ".");
    }
    Schedule schedule = Schedule.load(file);
    Scenario scenario = scenario(entry);
    Trace trace = scenario.replay(schedule);
    // A run that is not atomic does not refute a register that claims less.
    Trace byClaim =
        switch (entry.claim()) {
          case "safe" -> scenario.replay(schedule, Property.SAFE);
          case "regular" -> scenario.replay(schedule, Property.REGULAR);
          default -> trace;
        };
    say(
        trace
            + "\n\nThis run "
            + (byClaim.violated() ? "refutes" : "does not refute")
            + " the claim, "
            + entry.claim()
            + ".");
    writePage(entry.name(), List.of(trace));
    return byClaim.violated() ? REFUTED : HOLDS;
  }

  private Scenario scenario(Catalog.Entry entry) {
    Scenario scenario = script == null ? entry.scenario() : entry.scenario().script(script);
    if (seconds != null) {
      scenario = scenario.limit(Duration.ofNanos((long) Math.ceil(seconds * 1e9)));
    }
    return states == null ? scenario : scenario.limit(states);
  }

  private void writePage(String title, List<?> results) {
    if (html == null) {
      return;
    }
    String page = Views.page(title, results.stream().map(Views::html).toList());
    try {
      TextFiles.write(html, out -> out.write(page));
    } catch (IOException e) {
      throw new UserError("Cannot write " + html + ": " + e.getMessage());
    }
    notice("Wrote " + html);
  }

  private void report(Exploration found, String text) {
    JsonObject object = new JsonObject();
    object.addProperty("name", found.name());
    object.addProperty("script", found.script());
    object.addProperty("verdict", found.verdict());
    object.addProperty("states", found.states());
    object.addProperty("millis", found.millis());
    print(command().getOut(), json ? object.toString() : text);
  }

  private static String row(Object... columns) {
    return String.format(Locale.ROOT, "%-22s %-20s %-13s %-13s %10s %6s  %s", columns)
        .stripTrailing();
  }

  private void say(String text) {
    if (!json) {
      print(command().getOut(), text);
    }
  }

  private void notice(String text) {
    print(command().getErr(), text);
  }

  private static void print(PrintWriter writer, String text) {
    writer.println(text);
    writer.flush();
  }

  private CommandLine command() {
    return Objects.requireNonNull(spec).commandLine();
  }
}
