package interleave.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The parts of a hub that need no root. */
class HubTest {
  @TempDir Path dir;

  private List<String> roster(String text) throws IOException {
    return HubRoster.read(Files.writeString(dir.resolve("roster.txt"), text, UTF_16));
  }

  @Test
  void aRosterMayComeFromASpreadsheet() throws IOException {
    assertThat(roster("# Monday\r\n\"ann\",,\r\n\r\n\u00a0b.o-b_2 # late\r\nann\r\n,,\r\n"))
        .containsExactly("ann", "b.o-b_2");
  }

  @Test
  void aRosterHoldsOnlyNames() {
    for (String bad :
        List.of("-rf", "../x", "$(id)", "a'b", "1001", "zoë", "a#b", "a".repeat(33))) {
      assertThatThrownBy(() -> roster("ann\n" + bad))
          .hasMessageContaining("line 2: \"" + bad + "\" is no account's name");
    }
    assertThatThrownBy(() -> roster("Ann")).hasMessageContaining("has capitals");
    assertThatThrownBy(() -> roster("ann,bob")).hasMessageContaining("one account on each line");
    assertThatThrownBy(() -> roster("# nobody\n")).hasMessageContaining("names nobody");
  }

  @Test
  void theSystemsAccountsAreNoStudents() {
    assertThat(HubAccount.parse("ann:x:1001:100:Ann,,,:/home/ann:/bin/sh").folder())
        .isEqualTo(Path.of("/home/ann/interleave"));
    for (String line : List.of("root:x:0:0::/root:/bin/sh", "nobody:x:65534:65534::/:")) {
      assertThatThrownBy(() -> HubAccount.parse(line)).hasMessageContaining("of the system");
    }
  }

  @Test
  void aHeapHasAUnitAndRoomForAKernel() {
    assertThat(HubSettings.megabytes("768m")).isEqualTo(768);
    assertThat(HubSettings.megabytes("2GB")).isEqualTo(2048);
    for (String bad : List.of("512", "1.5g", "-1g", "64m", "1g -ea")) {
      assertThatThrownBy(() -> HubSettings.megabytes(bad)).hasMessageContaining("not " + bad);
    }
  }

  @Test
  void exercisesAddUpAndTheRosterIsReplaced() throws IOException {
    HubSettings second =
        HubSettings.NONE
            .next(List.of("ann", "bob"), List.of("a"), List.of("talk"), 512)
            .next(List.of("ann", "cy"), List.of("b", "a"), List.of(), 768);
    Path file = dir.resolve("class.json");
    second.write(file);
    assertThat(HubSettings.read(file))
        .isEqualTo(
            new HubSettings(
                List.of("ann", "cy"), List.of("bob"), List.of("a", "b"), List.of("talk"), 768));
    assertThat(second.next(List.of("bob", "cy"), List.of(), List.of(), 768).former())
        .containsExactly("ann");
    for (String damaged : List.of("", "{", "[]", "{\"format\": 1}")) {
      Files.writeString(file, damaged);
      assertThatThrownBy(() -> HubSettings.read(file)).hasMessageContaining("is damaged");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aHubListensOnLoopbackAndTakesNoOtherFolder() throws IOException {
    HubFolder hub = new HubFolder(dir.resolve("hub"));
    hub.create();
    assertThat(Files.readAllLines(hub.config()))
        .filteredOn(line -> line.contains("_url"))
        .hasSize(3)
        .allMatch(line -> line.contains("//127.0.0.1:"));
    assertThat(hub.settings()).isEqualTo(HubSettings.NONE);
    assertThatThrownBy(new HubFolder(dir)::settings).hasMessageContaining("not a hub's folder");
  }
}
