package interleave.cli;

import interleave.Catalog;
import interleave.Scenario;
import interleave.explore.Exploration;
import interleave.explore.Outcomes;
import interleave.explore.Property;
import interleave.explore.Schedule;
import interleave.explore.Trace;
import interleave.memory.MisuseException;
import java.io.File;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code course verify}: explores a class from Java files, or entries of the catalogue. */
@Command(
    name = "verify",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description =
        "Explore every schedule of your own Java class, or of the course's constructions.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:the claim holds, which for a file is the best verdict; with no NAME, every verdict is the"
          + " one that the course teaches",
      "1:the claim is refuted; with no NAME, some verdict differs",
      "2:bad input, or code that the explorer refuses",
      "3:undecided within the limits"
    })
final class VerifyCommand implements Callable<Integer> {
  static final int HOLDS = 0;
  static final int REFUTED = 1;
  static final int UNDECIDED = 3;

  @Parameters(
      arity = "0..*",
      paramLabel = "FILE.java|NAME",
      description =
          "Java files, or one catalogue name, such as peterson. Leave it out to see the catalogue.")
  private List<String> names = new ArrayList<>();

  @Mixin private final FileOptions files = new FileOptions();

  @Mixin private final SearchOptions search = new SearchOptions();

  @Option(names = "--outcomes", description = "Also list every way in which the runs can end.")
  private boolean outcomes;

  @Option(
      names = "--json",
      description =
          "Print only one JSON object per line: name, script, verdict, states, millis, races,"
              + " notes.")
  private boolean json;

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
          "Follow the schedule in FILE, or one such as ABBA, instead of searching. Give the flags"
              + " that it was found with. Exits 1 if that run refutes the claim, else 0.")
  private @Nullable String replay;

  @Spec private @Nullable CommandSpec spec;

  @Override
  public Integer call() {
    checkOptions();
    CommandLine command = Objects.requireNonNull(spec).commandLine();
    VerifyReport report = new VerifyReport(command.getOut(), command.getErr(), json, html);
    try {
      if (names.isEmpty()) {
        return CatalogTable.verify(search, report);
      }
      Schedule schedule = replay == null ? null : schedule(replay);
      Subject subject = subject();
      return schedule == null ? verify(subject, report) : replay(subject, schedule, report);
    } catch (MisuseException | UncheckedIOException e) {
      throw new UserError(String.valueOf(e.getMessage()));
    }
  }

  private void checkOptions() {
    if (names.isEmpty() && files.anyGiven()) {
      throw new UserError(
          "--as, --class and --args need a file, as in: verify Mine.java --as lock");
    }
    if (names.isEmpty() && (search.hasScript() || outcomes || save != null || replay != null)) {
      throw new UserError(
          "--script, --outcomes, --save-schedule and --replay need a NAME or a file, as in: verify"
              + " peterson --script L/L");
    }
    if (replay != null && (json || outcomes || save != null)) {
      throw new UserError(
          "--replay follows one run and gives no verdict, so it cannot go with --json, --outcomes"
              + " or --save-schedule.");
    }
  }

  private Subject subject() {
    String first = names.get(0);
    boolean known = Catalog.names().contains(first);
    if (known && (names.size() > 1 || files.anyGiven())) {
      throw new UserError(
          first + " is in the catalogue, so it goes with no other name, --as, --class or --args.");
    }
    boolean file =
        files.anyGiven() || names.size() > 1 || first.matches("(?is).*(\\.java|[/\\\\].*)");
    return file ? files.subject(names, search.hasScript()) : Subject.of(Catalog.entry(first));
  }

  private int verify(Subject subject, VerifyReport report) {
    Scenario scenario = search.applyTo(subject.scenario());
    Exploration found = scenario.explore();
    Outcomes ends = outcomes ? scenario.outcomes() : null;
    int status =
        !found.decided() ? UNDECIDED : subject.meets().test(found.verdict()) ? HOLDS : REFUTED;
    String outcome =
        switch (status) {
          case HOLDS -> "holds for this script.";
          case REFUTED -> "is refuted.";
          default -> "is undecided. --time-limit and --state-limit set how far to search.";
        };
    String text = withNotes(found, subject) + (ends == null ? "" : "\n\n" + ends);
    report.result(
        found, subject.notes(), ends, text + "\n\nThe claim, " + subject.claim() + ", " + outcome);
    List<Object> page = new ArrayList<>(ends == null ? List.of(found) : List.of(found, ends));
    if (!subject.notes().isEmpty()) {
      page.add(String.join("\n", subject.notes()));
    }
    report.page(found.name(), page);
    if (save != null) {
      if (found.counterexample().isPresent()) {
        found.counterexample().get().schedule().save(save);
        report.notice("Wrote " + save);
      } else {
        report.notice("There is no counterexample, so " + save + " was not written.");
      }
    }
    return status;
  }

  private static Schedule schedule(String given) {
    File file = new File(given);
    if (file.isFile()) {
      return Schedule.load(file.toPath());
    }
    String absent = "There is no schedule file at " + given + ".";
    try {
      Schedule typed = Schedule.parse(given);
      if (typed.length() == 0) {
        throw new UserError(absent);
      }
      return typed;
    } catch (MisuseException e) {
      throw new UserError(given.contains(" ") ? absent + " " + e.getMessage() : absent);
    }
  }

  private int replay(Subject subject, Schedule schedule, VerifyReport report) {
    Scenario scenario = search.applyTo(subject.scenario());
    Trace trace = scenario.replay(schedule);
    // A run that is not atomic does not refute a register that claims less.
    Trace byClaim =
        switch (subject.claim()) {
          case "safe" -> scenario.replay(schedule, Property.SAFE);
          case "regular" -> scenario.replay(schedule, Property.REGULAR);
          default -> trace;
        };
    report.say(
        "%s\n\nThis run %s the claim, %s."
            .formatted(
                withNotes(trace, subject),
                byClaim.violated() ? "refutes" : "does not refute",
                subject.claim()));
    report.page(trace.title(), List.of(trace));
    return byClaim.violated() ? REFUTED : HOLDS;
  }

  private static String withNotes(Object result, Subject subject) {
    return (result.toString().strip() + "\n" + String.join("\n", subject.notes())).strip();
  }
}
