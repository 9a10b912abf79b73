package interleave.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class StressReportTest {
  private static final String UNSEEN = "outcome\tpeterson\t1, 1\t0\tforbidden\tBoth inside.";

  @Test
  void failsIfNothingRanForNoReason() {
    Stress silent = StressProcess.parse(List.of(UNSEEN));
    assertThatThrownBy(silent::expectPassed).hasMessage("Nothing ran.");
  }

  @Test
  void passesOnOneCoreAndSaysWhy() {
    Stress skipped = StressProcess.parse(List.of(UNSEEN, "skipped\tpeterson")).expectPassed();
    assertThat(skipped.ran()).isFalse();
    assertThat(skipped.sentence())
        .startsWith("Nothing ran. Skipped peterson:")
        .endsWith("only one.");
  }

  @Test
  void failsIfOneTestCrashedThoughAnotherPassed() {
    Stress result =
        StressProcess.parse(
            List.of(
                "outcome\tbakery\t1, 2\t5\tacceptable\tA first.",
                "error\tpeterson was never executed."));
    assertThat(result.passed()).isFalse();
    assertThat(result.sentence()).isEqualTo("Failed. peterson was never executed.");
  }

  @Test
  void theLibraryAloneSaysWhereTheTestsAre() {
    assertThatThrownBy(() -> Stress.run("peterson")).hasMessageContaining("./course stress");
  }
}
