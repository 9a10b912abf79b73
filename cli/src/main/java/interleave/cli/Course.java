package interleave.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import interleave.memory.MisuseException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** The {@code course} command. Subcommand {@code name} is the class {@code NameCommand}. */
public final class Course {
  /** Bad input, a missing tool, or a file that cannot be read or written. */
  static final int BAD_INPUT = 2;

  /** A fault in the kit itself. Never 1, which is a verdict. */
  static final int INTERNAL_ERROR = 70;

  static final List<String> COMMANDS =
      List.of(
          "lab",
          "notebooks",
          "checks",
          "verify",
          "check",
          "grade",
          "submit",
          "update",
          "stress",
          "new",
          "slides",
          "site",
          "handout",
          "gradescope",
          "hub",
          "kernel",
          "test",
          "bench");

  private Course() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] args) {
    System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8));
    System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
    System.exit(
        run(
            new PrintWriter(System.out, true, UTF_8),
            new PrintWriter(System.err, true, UTF_8),
            args));
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    try {
      return parser(args)
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setParameterExceptionHandler((mistake, unused) -> explain(mistake, err))
          .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, err))
          .execute(args.length == 0 ? new String[] {"--help"} : args);
    } catch (RuntimeException | Error failure) {
      return report(failure, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Reading a command's annotations is slow, so only the chosen command is loaded. */
  static CommandLine parser(String... args) {
    CommandSpec spec = CommandSpec.create().name("course").mixinStandardHelpOptions(true);
    spec.usageMessage()
        .description("Interleave: a course on the foundations of shared memory.")
        .synopsisSubcommandLabel("COMMAND")
        .footer("", "Start with: course lab. Every command has --help.");
    CommandLine parser = new CommandLine(spec);
    boolean chosen = args.length > 0 && COMMANDS.contains(args[0]);
    for (String name : chosen ? List.of(args[0]) : COMMANDS) {
      String type = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1) + "Command";
      try {
        parser.addSubcommand(name, Class.forName("interleave.cli." + type));
      } catch (ClassNotFoundException e) {
        throw new IllegalStateException("The build lacks " + type, e);
      }
    }
    configure(parser);
    return parser;
  }

  private static void configure(CommandLine command) {
    String version = Course.class.getPackage().getImplementationVersion();
    command
        .getCommandSpec()
        .version("Interleave " + (version == null ? "(unpackaged)" : version))
        .exitCodeOnExecutionException(INTERNAL_ERROR);
    command.getSubcommands().values().forEach(Course::configure);
  }

  private static int explain(ParameterException mistake, PrintWriter err) {
    err.println(mistake.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(mistake, err);
    err.println("See: " + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help");
    return BAD_INPUT;
  }

  static int report(Throwable failure, PrintWriter err) {
    Throwable cause = failure instanceof UncheckedIOException e ? e.getCause() : failure;
    if (cause instanceof UserError || cause instanceof MisuseException) {
      err.println(cause.getMessage());
    } else if (cause instanceof NoSuchFileException) {
      err.println(cause.getMessage() + ": no such file or folder.");
    } else if (cause instanceof AccessDeniedException) {
      err.println(cause.getMessage() + ": permission denied.");
    } else if (cause instanceof FileAlreadyExistsException) {
      err.println(cause.getMessage() + " already exists.");
    } else if (cause instanceof IOException && cause.getMessage() != null) {
      err.println(cause.getMessage());
    } else {
      err.println("The command failed unexpectedly. This is a fault in Interleave, not a verdict.");
      failure.printStackTrace(err);
      return INTERNAL_ERROR;
    }
    return BAD_INPUT;
  }
}
