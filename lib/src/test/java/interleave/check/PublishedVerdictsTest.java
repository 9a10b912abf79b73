package interleave.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import interleave.history.History;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Jepsen's histories of real databases, with the verdicts of Porcupine's and Knossos's authors. */
class PublishedVerdictsTest {
  @Test
  void everyHistoryGetsItsPublishedVerdict() throws IOException {
    Path folder = Path.of(System.getProperty("interleave.home", "."), "../shared/histories");
    assumeTrue(Files.isDirectory(folder), "the public histories are not in " + folder);
    List<String> rows = Files.readAllLines(folder.resolve("expected.tsv"));
    assertThat(rows).isNotEmpty();
    for (String row : rows) {
      String file = row.substring(0, row.indexOf('\t'));
      boolean etcd = file.startsWith("etcd");
      History history =
          History.load(folder.resolve(file))
              .filter(call -> etcd || !call.op().args().isEmpty() || call.result() != null);
      Spec<?> spec = Specs.casRegister(etcd ? null : 0);
      Judgement judgement = Consistency.LINEARIZABLE.check(history, spec);
      assertThat(judgement.decided()).as(file).isTrue();
      assertThat(judgement.holds()).as(file).isEqualTo(row.endsWith("true"));
      if (judgement.holds()) {
        BruteForce definition =
            new BruteForce(
                Consistency.LINEARIZABLE,
                history,
                history.objects().stream().collect(Collectors.toMap(o -> o, o -> spec)));
        assertThat(definition.isWitness(judgement.witness())).as(file).isTrue();
      } else {
        assertThat(judgement.culprits()).as(file).hasSizeBetween(1, 8);
      }
    }
  }
}
