package interleave.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code course bench}: builds the bench module, which the usual build leaves out, and runs it. */
@Command(
    name = "bench",
    mixinStandardHelpOptions = true,
    description = "Run the benchmarks, each beside its peer, and print the ratios.")
final class BenchCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "SUITE",
      description =
          "The suites to run, such as checker (default: all). An unknown name lists them.")
  private List<String> suites = new ArrayList<>();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path bench = Home.dir().resolve("bench");
    if (!Files.isRegularFile(bench.resolve("pom.xml"))) {
      throw new UserError("This copy of the kit has no benchmarks. Run them from a full checkout.");
    }
    if (build() != 0) {
      System.err.println("The benchmarks could not be built; Maven's messages above say why.");
      return 1;
    }
    String classPath =
        bench.resolve("target/classes")
            + File.pathSeparator
            + Files.readString(bench.resolve("target/classpath.txt")).strip();
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Dinterleave.home=" + Home.dir(), "-cp", classPath));
    command.add("interleave.bench.Bench");
    command.addAll(suites);
    return new ProcessBuilder(command).inheritIO().start().waitFor();
  }

  private static int build() throws IOException, InterruptedException {
    ProcessBuilder maven = Maven.command("-q", "-Pbench", "-pl", "bench", "-am", "compile");
    System.err.println("Building the benchmarks...");
    Process process = maven.redirectErrorStream(true).start();
    byte[] messages = process.getInputStream().readAllBytes();
    if (process.waitFor() != 0) {
      System.err.writeBytes(messages);
    }
    return process.exitValue();
  }
}
