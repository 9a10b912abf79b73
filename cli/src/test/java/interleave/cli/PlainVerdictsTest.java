package interleave.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class PlainVerdictsTest {
  private static final Set<String> BEST = Set.of("correct", "atomic", "linearizable");

  @TestFactory
  Stream<DynamicTest> agreesWithTheIndependentChecker() throws IOException {
    Path table = Home.dir().resolve("../shared/plain/verdicts.tsv");
    if (!Files.exists(table)) {
      return Stream.of(
          dynamicTest(
              "all", () -> abort("the independent verdicts are not at " + table.normalize())));
    }
    return Files.readAllLines(table).stream()
        .skip(1)
        .map(line -> dynamicTest(line, () -> check(table, line.split("\t", -1))));
  }

  private static void check(Path table, String[] row) {
    List<String> line = new ArrayList<>(List.of(table.resolveSibling(row[0]).toString(), "--json"));
    List<String> flags = List.of("--as", "--args", "--script", "--memory");
    for (int i = 0; i < flags.size(); i++) {
      if (!row[i + 1].equals("-")) {
        line.addAll(List.of(flags.get(i), row[i + 1]));
      }
    }
    Verified result = Verified.verify(line.toArray(String[]::new));
    assertThat(result.text("verdict")).isEqualTo(row[5]);
    assertThat(result.status()).isEqualTo(BEST.contains(row[5]) ? 0 : 1);
    if (!row[6].equals("?")) {
      assertThat(String.join(",", result.strings("races"))).isEqualTo(row[6].replace("-", ""));
    }
  }
}
