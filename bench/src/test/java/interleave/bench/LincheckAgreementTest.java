package interleave.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The explorer refutes exactly the containers that Lincheck's model checker does. */
class LincheckAgreementTest {
  /** Lincheck's search is seeded, and stops at the first fault, so a broken class costs little. */
  private static final int TO_FIND_A_FAULT = 20_000;

  private static final int TO_LOOK_FOR_ONE = Integer.getInteger("fuzz.runs", 500);

  @TempDir static Path classes;

  @TestFactory
  Stream<DynamicTest> findsWhatLincheckFinds() throws IOException {
    if (!Files.exists(Samples.folder())) {
      System.out.println("Skipped: the ordinary classes are not at " + Samples.folder());
    }
    assumeTrue(Files.exists(Samples.folder()), "no ordinary classes");
    List<Samples.Row> rows = Samples.containers();
    ClassLoader loader = Samples.compile(classes, rows.stream().map(Samples.Row::name).toList());
    return rows.stream()
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row.name(),
                    () -> {
                      boolean broken = row.scenario(loader).explore().verdict().equals("broken");
                      Class<?> face = loader.loadClass(row.name() + "Face");
                      assertThat(
                              ContainerPeer.refutes(
                                  face, row, broken ? TO_FIND_A_FAULT : TO_LOOK_FOR_ONE))
                          .isEqualTo(broken);
                    }));
  }
}
