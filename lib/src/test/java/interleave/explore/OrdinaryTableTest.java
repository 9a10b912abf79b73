package interleave.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import interleave.Compiled;
import interleave.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Ordinary classes and programs get the verdicts and races that an independent checker found. */
class OrdinaryTableTest {
  private static final Path FOLDER =
      Path.of(System.getProperty("interleave.home", "."), "..", "shared", "plain");

  @TempDir static Path classes;

  @TestFactory
  Stream<DynamicTest> agreesWithTheIndependentChecker() throws IOException {
    if (!Files.exists(FOLDER)) {
      return Stream.of(
          DynamicTest.dynamicTest(
              "all", () -> abort("the ordinary classes are not at " + FOLDER.normalize())));
    }
    List<String[]> rows =
        Files.readAllLines(FOLDER.resolve("verdicts.tsv")).stream()
            .skip(1)
            .map(line -> line.split("\t", -1))
            .toList();
    Map<String, String> sources = new TreeMap<>();
    for (String[] row : rows) {
      sources.put(row[0], Files.readString(FOLDER.resolve(row[0])));
    }
    ClassLoader loader = Compiled.of(classes, sources);
    return rows.stream()
        .map(row -> DynamicTest.dynamicTest(String.join(" ", row), () -> check(loader, row)));
  }

  private static void check(ClassLoader loader, String[] row) throws ReflectiveOperationException {
    Class<?> type = loader.loadClass(row[0].replace(".java", ""));
    Object[] arguments =
        row[2].equals("-") ? new Object[0] : new Object[] {Integer.valueOf(row[2])};
    Scenario scenario =
        row[1].equals("program")
            ? Scenario.program(type)
            : ((Scenario)
                    Scenario.class
                        .getMethod(row[1], Class.class, Object[].class)
                        .invoke(null, type, arguments))
                .script(row[3]);
    Exploration found = Programs.gets(row[5], row[4].equals("tso") ? scenario.tso() : scenario);
    if (!row[6].equals("?")) {
      assertThat(found.races().stream().map(Race::field).collect(Collectors.joining(",")))
          .isEqualTo(row[6].replace("-", ""));
    }
  }
}
