package interleave.bench;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Runs the suites named, or all. Each gets a JVM of its own, so that none warms another's code. */
public final class Bench {
  private static final String CHILD = "--in-this-jvm";
  private static final String SUFFIX = "Suite.class";

  private Bench() {}

  /** Exits with 0 if every suite ran, 1 if one failed and 2 if one is unknown. */
  public static void main(String[] args) throws Exception {
    Map<String, String> suites = suites();
    if (args.length == 2 && args[0].equals(CHILD)) {
      make(Objects.requireNonNull(suites.get(args[1]))).run(new Report());
      System.exit(0);
    }
    List<String> names = args.length == 0 ? List.copyOf(suites.keySet()) : List.of(args);
    for (String name : names) {
      if (!suites.containsKey(name)) {
        System.err.printf(
            "There is no suite called %s. Choose from: %s.%n",
            name, String.join(", ", suites.keySet()));
        System.exit(2);
      }
    }
    System.out.printf(
        "Java %s, %s on %s, %d cores%n",
        Runtime.version(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors());
    boolean failed = false;
    for (String name : names) {
      System.out.printf("%n## %s%n%n", name);
      if (fork(name, make(Objects.requireNonNull(suites.get(name)))) != 0) {
        System.err.println("The suite " + name + " failed.");
        failed = true;
      }
    }
    System.exit(failed ? 1 : 0);
  }

  /** The checkout. */
  static Path home() {
    return Path.of(System.getProperty("interleave.home", ".")).toAbsolutePath().normalize();
  }

  /** The command that starts a JVM like this one, up to its main class. */
  static List<String> java(List<String> options) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8"));
    command.add("-Dinterleave.home=" + home());
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    return command;
  }

  private static int fork(String name, Suite suite) throws IOException, InterruptedException {
    List<String> command = java(suite.jvmOptions());
    command.addAll(List.of(Bench.class.getName(), CHILD, name));
    return new ProcessBuilder(command).inheritIO().start().waitFor();
  }

  /** The class of each suite, by the suite's name. */
  private static Map<String, String> suites() throws IOException, URISyntaxException {
    Path self = Path.of(Objects.requireNonNull(Bench.class.getResource("Bench.class")).toURI());
    Map<String, String> suites = new TreeMap<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(self.getParent(), "?*" + SUFFIX)) {
      for (Path file : files) {
        String stem = file.getFileName().toString().replace(SUFFIX, "");
        suites.put(
            stem.toLowerCase(Locale.ROOT), Bench.class.getPackageName() + "." + stem + "Suite");
      }
    }
    return suites;
  }

  private static Suite make(String className) throws ReflectiveOperationException {
    return Class.forName(className).asSubclass(Suite.class).getDeclaredConstructor().newInstance();
  }
}
