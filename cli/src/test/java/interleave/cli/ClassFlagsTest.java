package interleave.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.internal.grading.classroom.ClassOptions;
import interleave.internal.grading.exercise.Kit;
import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class ClassFlagsTest {
  private static ClassOptions options(List<String> names, String... flags) {
    return CommandLine.populateCommand(new ClassFlags(), flags).options(new Kit(Home.dir()), names);
  }

  @Test
  void aDeadlineLastsToTheEndOfItsDayOrMinute() {
    assertThat(options(List.of(), "--due", "2025-05-18").due()).isEqualTo("2025-05-18T23:59:59");
    assertThat(options(List.of(), "--due", "2025-05-18 12:00").due())
        .isEqualTo("2025-05-18T12:00:59");
    assertThat(options(List.of(), "--due", "2025-05-18T12:00:00").due())
        .isEqualTo("2025-05-18T12:00:00");
    for (String bad : List.of("05/06/2025", "2025-02-30", "2025-05-18T12:00Z")) {
      assertThatThrownBy(() -> options(List.of(), "--due", bad)).hasMessageContaining(bad);
    }
  }

  @Test
  void exercisesAreChosenByNameOrByAll() {
    assertThat(options(List.of()).named()).isFalse();
    assertThat(options(List.of("1")).named()).isTrue();
    assertThat(options(List.of(), "--all").named()).isTrue();
    assertThatThrownBy(() -> options(List.of("1"), "--all")).hasMessageContaining("not both");
  }
}
