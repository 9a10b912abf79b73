package interleave.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
  private static final String HEADER =
      "{\"format\":\"interleave-history\",\"version\":1,\"threads\":[\"A\"],\"calls\":1}\n";
  private static final String CALL =
      "{\"thread\":0,\"object\":\"r\",\"method\":\"write\",\"start\":0,\"args\":[%s]}";
  private static final List<String> WRITES =
      List.of(
          "A r.write(%s)\nA r:void",
          "INFO  jepsen.util - 0\t:invoke\t:write\t%s",
          "[{:process 0, :type :invoke, :f :write, :value %s}]",
          HEADER + CALL);

  private static void assertRefused(String text, String cause) {
    assertThatThrownBy(() -> History.parse(text))
        .isInstanceOf(HistoryFormatException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void everyFormatKeepsTheLimits() {
    for (String write : WRITES) {
      assertThat(History.parse(write.formatted("[".repeat(60) + "]".repeat(60))).calls())
          .hasSize(1);
      assertRefused(
          write.formatted("[".repeat(100_000) + "]".repeat(100_000)), "nested more than 64");
      assertRefused(write.formatted("9".repeat(1001)), "more than 1000 digits");
      assertRefused(write.formatted('"' + "x".repeat(Limits.LINE) + '"'), "longer than 1000000");
    }
  }

  @Test
  void ednPrefixesCannotOverflowTheStack() {
    assertRefused("[" + "#a ".repeat(100_000) + "1]", "nested more than 64");
    assertRefused("[" + "#_ [".repeat(100_000), "nested more than 64");
    assertRefused("[" + "#_ #a ".repeat(100_000), "nested more than 64");
    assertRefused("[" + "#_ ".repeat(100_000), "ends inside a value");
  }

  @Test
  void aHugeFileIsRefusedByItsSize(@TempDir Path dir) throws IOException {
    Path file = dir.resolve("huge.txt");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Limits.TEXT_BYTES + 1);
    }
    assertThatThrownBy(() -> History.load(file)).hasMessageEndingWith("this format is 256 MiB.");
  }

  @Test
  void damagedTextIsReadOrRefusedWithItsLine() {
    Random random = new Random(1);
    String noise = "[]{}()<>\"'\\#_:;,.-019 \n\teu/^@é";
    int refused = 0;
    for (int i = 0; i < 2000; i++) {
      StringBuilder text = new StringBuilder(WRITES.get(i % 4).formatted("[1, \"a\"]"));
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        String c = String.valueOf(noise.charAt(random.nextInt(noise.length())));
        text.replace(at, at + random.nextInt(3), c);
      }
      try {
        History.parse(text.toString());
      } catch (HistoryFormatException e) {
        assertThat(e.getMessage()).as("%s", text).matches("(?s)Line [1-9]: .+");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(1000);
  }
}
