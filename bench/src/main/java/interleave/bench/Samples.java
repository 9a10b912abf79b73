package interleave.bench;

import interleave.Scenario;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Ordinary classes with known verdicts, which lie beside the project and not in it. */
final class Samples {
  /** A line of the table of verdicts. */
  record Row(String name, String kind, String script, String verdict) {
    Scenario scenario(ClassLoader loader) throws ClassNotFoundException {
      Class<?> type = loader.loadClass(name);
      return (kind.equals("queue")
              ? Scenario.queue(type)
              : kind.equals("stack") ? Scenario.stack(type) : Scenario.set(type))
          .script(script);
    }

    /** Each thread's calls, as a method's name and then its arguments. */
    List<List<List<String>>> calls() {
      return Arrays.stream(script.split("\\|", -1))
          .map(
              thread ->
                  Arrays.stream(thread.split(" ", -1))
                      .map(
                          call ->
                              List.of(
                                  call.replaceAll("^e(\\d)", "enq($1)")
                                      .replaceAll("^d$", "deq")
                                      .split("[()]")))
                      .toList())
          .toList();
    }
  }

  private Samples() {}

  static Path folder() {
    return Path.of(System.getProperty("interleave.home", "."))
        .resolve("../shared/plain")
        .normalize();
  }

  /** The queues, stacks and sets that take no capacity, and so never wait. */
  static List<Row> containers() throws IOException {
    return Files.readAllLines(folder().resolve("verdicts.tsv")).stream()
        .map(line -> line.split("\t", -1))
        .filter(row -> row[1].matches("queue|stack|set") && row[2].equals("-"))
        .map(row -> new Row(row[0].replace(".java", ""), row[1], row[3], row[5]))
        .toList();
  }

  /**
   * Compiles the named classes into {@code out}, each with a public face for Lincheck if it is a
   * container.
   */
  static ClassLoader compile(Path out, List<String> names) throws IOException {
    Files.createDirectories(out);
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-g",
                "-proc:none",
                "-nowarn",
                "-d",
                out.toString(),
                "-cp",
                System.getProperty("java.class.path")));
    for (String name : names) {
      String source =
          "import interleave.memory.ThreadID; "
              + Files.readString(folder().resolve(name + ".java"));
      arguments.add(Files.writeString(out.resolve(name + ".java"), source).toString());
    }
    for (Row row : containers()) {
      if (names.contains(row.name)) {
        arguments.add(Files.writeString(out.resolve(row.name + "Face.java"), face(row)).toString());
      }
    }
    if (ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                java.io.OutputStream.nullOutputStream(),
                java.io.OutputStream.nullOutputStream(),
                arguments.toArray(String[]::new))
        != 0) {
      throw new IllegalStateException("The classes in " + out + " do not compile.");
    }
    return new URLClassLoader(new URL[] {out.toUri().toURL()}, Samples.class.getClassLoader());
  }

  private static String face(Row row) {
    String methods =
        switch (row.kind) {
          case "queue" ->
              "public void enq(int x) { it.enq(x); } public Object deq() { return it.deq(); }";
          case "stack" ->
              "public void push(int x) { it.push(x); } public Object pop() { return it.pop(); }";
          default ->
              Stream.of("add", "remove", "contains")
                  .map(name -> "public boolean %1$s(int x) { return it.%1$s(x); }".formatted(name))
                  .collect(Collectors.joining());
        };
    return "public class %1$sFace { private final %1$s it = new %1$s(); %2$s }"
        .formatted(row.name, methods);
  }
}
