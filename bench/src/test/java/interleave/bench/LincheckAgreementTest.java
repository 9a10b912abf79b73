package interleave.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The explorer refutes each container that Lincheck's model checker does. Lincheck tries only some
 * schedules, the same ones each time, so it may miss a fault. Raise {@code fuzz.runs} for more.
 */
class LincheckAgreementTest {
  private static final int SCHEDULES = Integer.getInteger("fuzz.runs", 400);

  @Test
  void findsWhatLincheckFinds(@TempDir Path classes) throws Exception {
    assumeTrue(
        Files.exists(Samples.folder()), "the ordinary classes are not at " + Samples.folder());
    List<Samples.Row> rows = Samples.containers();
    ClassLoader loader = Samples.compile(classes, rows.stream().map(Samples.Row::name).toList());
    Set<String> broken = new TreeSet<>();
    for (Samples.Row row : rows) {
      if (row.scenario(loader).explore().verdict().equals("broken")) {
        broken.add(row.name());
      }
    }
    assertThat(ContainerPeer.refuted(classes, SCHEDULES)).hasSizeGreaterThan(1).isSubsetOf(broken);
  }
}
