package interleave.cli;

import com.google.gson.JsonObject;
import interleave.check.BadCallException;
import interleave.check.Consistency;
import interleave.check.Judgement;
import interleave.history.Call;
import interleave.history.History;
import interleave.history.HistoryFormatException;
import interleave.internal.TextFiles;
import interleave.view.Views;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code course check}: judges history files. */
@Command(
    name = "check",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = "Judge histories: typed, saved by the kit, or Jepsen's (log, EDN or JSON).",
    footer = {
      "",
      "Exit status: 2 if any input is bad, else 1 if any history is violated, else 3 if any is"
          + " undecided, else 0."
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CheckCommand implements Callable<Integer> {
  /** From the least to the most urgent. */
  private enum Outcome {
    HOLDS(0),
    UNDECIDED(3),
    VIOLATED(1),
    BAD_INPUT(2);

    private final int status;

    Outcome(int status) {
      this.status = status;
    }
  }

  @Spec private CommandSpec command;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "The format is detected.")
  private List<String> files;

  @Mixin private SpecOptions object;

  @Option(
      names = "--condition",
      paramLabel = "NAME",
      defaultValue = "linearizable",
      description = "linearizable (the default), atomic, sequential, quiescent, regular or safe.")
  private String conditionName;

  @Option(
      names = "--limit",
      paramLabel = "SECONDS",
      defaultValue = "30",
      description = "A longer search is undecided (default: 30 for each file).")
  private double seconds;

  @Option(names = "--html", paramLabel = "OUT", description = "Write a page with the timelines.")
  private @Nullable Path html;

  @Option(names = "--json", description = "Print one JSON object for each file judged.")
  private boolean json;

  private final List<String> fragments = new ArrayList<>();

  @Override
  public Integer call() {
    Consistency condition = condition();
    object.validate(condition);
    if (!(seconds > 0)) {
      throw new UserError("--limit must be more than 0 seconds.");
    }
    if (html != null) {
      requireReplaceable(html);
    }
    Outcome worst = Outcome.HOLDS;
    for (String file : files) {
      Outcome outcome = check(file, condition);
      worst = outcome.compareTo(worst) > 0 ? outcome : worst;
    }
    if (html != null) {
      writePage(html);
    }
    return worst.status;
  }

  private Consistency condition() {
    try {
      return Consistency.valueOf(conditionName.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw new UserError(
          "There is no condition '%s'. Choose linearizable, sequential, quiescent, regular or safe."
              .formatted(conditionName));
    }
  }

  private Outcome check(String file, Consistency condition) {
    try {
      History history = load(file);
      Judgement judgement = judge(file, history, condition);
      report(file, history, judgement);
      if (!judgement.decided()) {
        return Outcome.UNDECIDED;
      }
      return judgement.holds() ? Outcome.HOLDS : Outcome.VIOLATED;
    } catch (UserError e) {
      String message = String.valueOf(e.getMessage());
      warn(message);
      addToPage(file, "<p>" + escape(message) + "</p>");
      return Outcome.BAD_INPUT;
    }
  }

  private static History load(String file) {
    try {
      return History.load(Path.of(file));
    } catch (HistoryFormatException e) {
      throw new UserError(String.valueOf(e.getMessage()));
    } catch (NoSuchFileException e) {
      throw new UserError(file + ": There is no such file.");
    } catch (AccessDeniedException e) {
      throw new UserError(file + ": You have no permission to read it.");
    } catch (IOException | IllegalArgumentException e) {
      throw new UserError(file + ": It cannot be read. " + e.getMessage());
    } catch (OutOfMemoryError e) {
      throw new UserError(
          file + ": It does not fit in memory. Give Java more, as in JAVA_TOOL_OPTIONS=-Xmx8g.");
    }
  }

  private Judgement judge(String file, History history, Consistency condition) {
    try {
      return object.judge(history, condition, Duration.ofNanos((long) (seconds * 1e9)));
    } catch (BadCallException e) {
      throw new UserError(
          file + ":" + history.lineOf(e.call()).orElseThrow() + ": " + e.getMessage());
    } catch (UserError e) {
      throw new UserError(file + ": " + e.getMessage());
    }
  }

  private void report(String file, History history, Judgement judgement) {
    PrintWriter out = command.commandLine().getOut();
    if (json) {
      JsonObject line = new JsonObject();
      line.addProperty("file", file);
      line.addProperty("condition", judgement.condition().name().toLowerCase(Locale.ROOT));
      line.addProperty("holds", judgement.decided() ? Boolean.valueOf(judgement.holds()) : null);
      judgement
          .longestPrefix()
          .ifPresent(p -> line.add("prefix", PrefixReport.of(history, p).json()));
      out.println(line);
    } else {
      out.println(printable(file + ": " + judgement.sentence()));
      for (Call call : judgement.culprits()) {
        String where = "line " + history.lineOf(call).orElseThrow() + ": ";
        String thread = history.threads().get(call.thread());
        out.println(printable("  " + where + thread + " " + call.object() + "." + call.label()));
      }
      judgement
          .longestPrefix()
          .ifPresent(p -> out.println("  " + PrefixReport.of(history, p).text()));
    }
    out.flush();
    object.hint(judgement).ifPresent(hint -> warn(file + ": " + hint));
    if (html != null) {
      addToPage(file, Views.html(judgement));
    }
  }

  private void warn(String message) {
    PrintWriter err = command.commandLine().getErr();
    err.println(printable(message));
    err.flush();
  }

  private void addToPage(String file, String fragment) {
    fragments.add("<h2>" + escape(file) + "</h2>" + fragment);
  }

  /** A forgotten OUT, as in {@code --html a.txt b.txt}, must not cost anyone a history. */
  private void requireReplaceable(Path page) {
    try {
      if (!Files.exists(page)) {
        return;
      }
      boolean replaceable = page.toString().matches("(?is).*\\.html?") || Files.size(page) == 0;
      for (String file : files) {
        replaceable &= !(Files.exists(Path.of(file)) && Files.isSameFile(page, Path.of(file)));
      }
      if (!replaceable) {
        throw new UserError("--html would overwrite " + page + ". Name a new file or an old page.");
      }
    } catch (IOException e) {
      throw new UserError("Cannot write " + page + ": " + e.getMessage());
    }
  }

  private void writePage(Path page) {
    try {
      TextFiles.write(page, out -> out.write(Views.page("Checked histories", fragments)));
    } catch (IOException e) {
      throw new UserError("Cannot write " + page + ": " + e.getMessage());
    }
  }

  /** A file's names and values must not steer the terminal or forge a line. */
  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
