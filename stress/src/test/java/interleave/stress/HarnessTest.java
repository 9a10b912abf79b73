package interleave.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.live.Stress;
import interleave.memory.MisuseException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Runs the real jcstress in a child JVM. */
@Tag("slow")
class HarnessTest {
  @Test
  void aForbiddenOutcomeFails() {
    Stress result = Stress.run("canary");
    assertThat(result.ran()).isTrue();
    assertThat(result.passed()).isFalse();
    assertThat(result.sentence()).startsWith("Failed. canary gave the forbidden outcome (1)");
  }

  @Test
  void anUnknownNameListsTheTests() {
    assertThatThrownBy(() -> Stress.run("petersen"))
        .isInstanceOf(MisuseException.class)
        .hasMessageContainingAll("no stress test \"petersen\"", "plain-peterson");
  }
}
