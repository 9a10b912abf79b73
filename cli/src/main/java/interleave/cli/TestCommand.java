package interleave.cli;

import interleave.internal.NaturalOrder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "test",
    mixinStandardHelpOptions = true,
    description = {
      "Run the project's lint, tests and notebooks.",
      "Needs a checkout, and what `lab` needs. Exits 1 if any part fails."
    })
final class TestCommand implements Callable<Integer> {
  private static final int NEWEST_JDK = 25;

  /** A lesson's exercises are graded in one child JVM, and not in a new one each. */
  private static final String FRUGAL =
      "-Dinterleave.spareSandbox=true -XX:+UseTransparentHugePages";

  /** A kernel that runs a few cells is gone before its compilers have paid for themselves. */
  private static final String SHORT_LIVED =
      FRUGAL
          + " -XX:TieredStopAtLevel=1 -XX:Tier3InvocationThreshold=1500"
          + " -XX:Tier3MinInvocationThreshold=700 -XX:Tier3CompileThreshold=6000";

  enum Part {
    QUICK,
    JAVA,
    SCRIPTS,
    NOTEBOOKS,
    RELEASED,
    KERNELS,
    STRESS
  }

  @Parameters(
      paramLabel = "PART",
      description = {
        "Only these parts (default: all):",
        "quick: the unit tests but the slowest, for the inner loop",
        "java: lint, all unit tests, and end-to-end tests",
        "scripts: shellcheck, ruff and mypy",
        "notebooks: every notebook",
        "released: the notebooks of earlier releases",
        "kernels: one notebook a chapter on JJava, one on JDK 25",
        "stress: a short run of the jcstress tests"
      })
  private List<Part> parts = new ArrayList<>();

  private final TestSteps steps = new TestSteps();

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (!Files.exists(Home.dir().resolve("cli/pom.xml"))) {
      throw new UserError("The tests need a checkout. To try this copy, run ./course notebooks.");
    }
    Set<Part> chosen = parts.isEmpty() ? EnumSet.allOf(Part.class) : EnumSet.copyOf(parts);
    if (chosen.contains(Part.JAVA)) {
      chosen.remove(Part.QUICK);
    }
    for (Part part : chosen) {
      switch (part) {
        case QUICK -> quick();
        case JAVA -> java();
        case SCRIPTS -> scripts();
        case NOTEBOOKS -> lessons();
        case RELEASED -> released();
        case KERNELS -> kernels();
        case STRESS -> {
          steps.await(); // jcstress needs its cores to itself.
          steps.run("stress", course(Jdks.current(), "stress", "--quick"));
        }
      }
    }
    return steps.summarize() ? 0 : 1;
  }

  private void quick() throws IOException {
    List<String> flags = List.of("-Dquick", "-DexcludedGroups=slow", "-DforkCount=1C");
    steps.startMaven("quick unit tests", maven(flags, "-pl", "cli", "-am", "test"));
  }

  private void java() throws IOException {
    ProcessBuilder maven = maven("-Plint,bench,e2e", "clean", "verify");
    steps.startMaven("Java lint, unit and end-to-end tests", withKernels(SHORT_LIVED, maven));
  }

  private void scripts() throws IOException, InterruptedException {
    Python python = Python.withTools();
    steps.run(
        "shellcheck",
        Child.command(python.tool("shellcheck"), "course", ".ci/run", shellResources()));
    List<String> folders = List.of("cli/src/main/python", "cli/src/test/python");
    steps.run("ruff", python.command("-m", "ruff", "check", "--no-cache", folders));
    steps.run(
        "ruff format", python.command("-m", "ruff", "format", "--diff", "--no-cache", folders));
    steps.run("mypy", python.command("-m", "mypy", "--config-file=cli/mypy.ini", folders));
  }

  /** The scripts among the sources, such as the autograder's. */
  private static List<Path> shellResources() throws IOException {
    List<Path> scripts = new ArrayList<>();
    for (String module : List.of("cli", "grader")) {
      try (Stream<Path> files = Files.walk(Home.dir().resolve(module).resolve("src"))) {
        files
            .filter(file -> file.toString().endsWith(".sh") || file.endsWith("run_autograder"))
            .forEach(scripts::add);
      }
    }
    return scripts;
  }

  private void lessons() throws IOException, InterruptedException {
    steps.run("notebooks", withKernels(FRUGAL, notebooks(Jdks.current(), "--one-jvm")));
  }

  private void released() throws IOException, InterruptedException {
    ProcessBuilder run = notebooks(Jdks.current(), "--one-jvm", "cli/src/test/released-notebooks");
    steps.run("released notebooks", withKernels(SHORT_LIVED, run));
  }

  private void kernels() throws IOException, InterruptedException {
    List<Path> firsts = new ArrayList<>();
    try (Stream<Path> folders = Files.list(Home.notebooks())) {
      for (Path folder : folders.filter(Files::isDirectory).sorted(NaturalOrder.PATHS).toList()) {
        if (Character.isDigit(folder.getFileName().toString().charAt(0))) {
          firsts.add(NotebookFiles.find(List.of(folder)).get(0));
        }
      }
    }
    steps.run(
        "notebooks on JJava",
        withKernels(SHORT_LIVED, notebooks(Jdks.current(), "--kernel=jjava", firsts)));
    String name = "a notebook on JDK " + NEWEST_JDK;
    Optional<Path> newest = Jdks.find(NEWEST_JDK);
    if (newest.isPresent()) {
      steps.run(name, notebooks(newest.get(), firsts.get(0)));
    } else {
      steps.skip(name + ": it is not installed");
    }
  }

  private static ProcessBuilder withKernels(String options, ProcessBuilder command) {
    command.environment().put(Kernel.OPTIONS, options);
    return command;
  }

  private static ProcessBuilder maven(Object... arguments) {
    return Maven.command(
        "--no-transfer-progress", "--threads=1C", Child.command(arguments).command());
  }

  private static ProcessBuilder notebooks(Path jdk, Object... arguments) {
    return course(jdk, "notebooks", Child.command(arguments).command());
  }

  private static ProcessBuilder course(Path jdk, Object... arguments) {
    return Child.command(
        jdk.resolve("bin").resolve("java"),
        List.of("-XX:TieredStopAtLevel=1", "-Dfile.encoding=UTF-8", "-Djava.awt.headless=true"),
        List.of("-Dinterleave.home=" + Home.dir(), "-Dinterleave.runtime=" + Home.runtime()),
        List.of("-cp", System.getProperty("java.class.path"), Course.class.getName()),
        Child.command(arguments).command());
  }
}
