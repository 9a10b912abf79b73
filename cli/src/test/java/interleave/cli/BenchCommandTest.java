package interleave.cli;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchCommandTest {
  @Test
  void aKitWithoutTheModuleSaysSo(@TempDir Path handout) {
    String home = Home.dir().toString();
    System.setProperty("interleave.home", handout.toString());
    try {
      assertThatThrownBy(() -> new BenchCommand().call())
          .isInstanceOf(UserError.class)
          .hasMessageContaining("has no benchmarks");
    } finally {
      System.setProperty("interleave.home", home);
    }
  }
}
