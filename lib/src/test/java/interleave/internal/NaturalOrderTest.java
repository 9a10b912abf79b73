package interleave.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NaturalOrderTest {
  @Test
  void numbersGoByValueAndOnlyEqualNamesTie() {
    List<String> sorted =
        List.of("", "-1", "01", "1", "1.9", "1.10", "1a", "9", "010", "10", "T", "T2", "T10", "Ta");
    for (int i = 0; i < sorted.size(); i++) {
      for (int j = 0; j < sorted.size(); j++) {
        assertThat(Integer.signum(NaturalOrder.NAMES.compare(sorted.get(i), sorted.get(j))))
            .as("%s against %s", sorted.get(i), sorted.get(j))
            .isEqualTo(Integer.compare(i, j));
      }
    }
  }
}
