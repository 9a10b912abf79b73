package interleave.cli;

import interleave.Scenario;
import interleave.cli.source.Compiled;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code verify} that say what to make of Java files. */
final class FileOptions {
  @Option(
      names = "--as",
      paramLabel = "KIND",
      description = "What the class is: ${COMPLETION-CANDIDATES}.")
  private @Nullable Kind kind;

  @Option(
      names = "--class",
      paramLabel = "NAME",
      description = "The class to explore, if several fit: Mine, my.pkg.Mine or Outer.Mine.")
  private @Nullable String name;

  @Option(
      names = "--args",
      paramLabel = "A,B",
      description = "The arguments of the constructor, or of a program's main, as in 3,0.")
  private @Nullable String arguments;

  boolean anyGiven() {
    return kind != null || name != null || arguments != null;
  }

  /** Compiles the files. With no {@code script}, the notes name the one that is chosen. */
  Subject subject(List<String> files, boolean script) {
    if (kind == null) {
      throw new UserError(
          "Say what %s is with --as KIND. The kinds are %s.".formatted(files.get(0), Kind.all()));
    }
    Compiled compiled = Compiled.of(files.stream().map(FileOptions::path).toList());
    ClassChoice choice =
        name == null ? ClassChoice.fitting(compiled, kind) : ClassChoice.named(compiled, name);
    Scenario scenario = kind.scenario(choice.type(), words());
    List<String> notes = new ArrayList<>(compiled.notes());
    notes.addAll(choice.notes());
    if (!script && kind != Kind.PROGRAM) {
      notes.add("The script is '" + scenario.script() + "', as none was given.");
    }
    return new Subject(scenario, kind.best(), kind.best()::equals, notes);
  }

  private List<String> words() {
    return arguments == null || arguments.isBlank()
        ? List.of()
        : Arrays.stream(arguments.split(",", -1)).map(String::strip).toList();
  }

  private static Path path(String file) {
    try {
      return Path.of(file);
    } catch (InvalidPathException e) {
      throw new UserError(file + " is not a file's name: " + e.getReason() + ".");
    }
  }
}
