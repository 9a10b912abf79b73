package interleave.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.check.Consistency;
import interleave.check.Specs;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JsonLinesTest {
  private record Point(int x, int y) {}

  private record Masked(int secret) {
    @Override
    public String toString() {
      return "masked";
    }
  }

  private static final Op PUT =
      Op.op(
          "put",
          null,
          true,
          "void",
          1L,
          (short) 2,
          (byte) 3,
          Double.NaN,
          0.5f,
          BigInteger.valueOf(4),
          new BigDecimal("1.10"),
          'c');
  private static final History VERSION_1 =
      History.of(
          List.of("A", "B", "Ç"),
          List.of(
              new Call(0, "q", Op.enq(1), Call.VOID, 0, 3),
              new Call(1, "q", Op.deq(), Thrown.EMPTY, 1, 2),
              new Call(0, "x", PUT, List.of(Set.of(1), Map.of("k", List.of(2))), 4, 6),
              new Call(1, "x", Op.op("get"), new Point(1, 2), 5, 7),
              new Call(2, "q", Op.deq(), null, 8, Call.PENDING)));

  @TempDir Path dir;

  /** Released: the file must never be edited. */
  private static Path fixture() throws URISyntaxException {
    return Path.of(JsonLinesTest.class.getResource("version-1.jsonl").toURI());
  }

  private Path saved(History history) throws IOException {
    Path file = dir.resolve("h.jsonl");
    history.save(file);
    return file;
  }

  private static History writeThenRead(Object written, Object read) {
    return History.of(
        List.of("A"),
        List.of(
            new Call(0, "r", Op.write(written), Call.VOID, 0, 1),
            new Call(0, "r", Op.read(), read, 2, 3)));
  }

  @Test
  void version1OpensAndIsWhatIsWritten() throws Exception {
    History loaded = History.load(fixture(), new Point(1, 2));
    assertThat(loaded.calls()).isEqualTo(VERSION_1.calls());
    assertThat(loaded.threads()).isEqualTo(VERSION_1.threads());
    assertThat(Files.readAllLines(saved(VERSION_1))).isEqualTo(Files.readAllLines(fixture()));
    assertThat(Files.readAllLines(saved(History.load(fixture()))))
        .isEqualTo(Files.readAllLines(fixture()));
  }

  @Test
  void awkwardValuesComeBack() throws IOException {
    Object deep = 1;
    for (int i = 0; i < Limits.DEPTH; i++) {
      deep = Set.of(deep);
    }
    for (Object value :
        List.of("\uD83D 😀\r\n\u2028\u00A0\uFEFF\0\\u", -0.0, Long.MIN_VALUE, deep)) {
      History history = writeThenRead(value, value);
      assertThat(History.load(saved(history))).isEqualTo(history);
    }
    History empty = History.of(List.of("A"), List.of());
    assertThat(History.load(saved(empty))).isEqualTo(empty);
  }

  @Test
  void valuesThatPrintAlikeKeepTheirVerdicts() throws IOException {
    for (int read : List.of(1, 2)) {
      History loaded = History.load(saved(writeThenRead(new Masked(1), new Masked(read))));
      assertThat(Consistency.ATOMIC.check(loaded, Specs.register(0)).holds()).isEqualTo(read == 1);
    }
    assertThatThrownBy(() -> History.load(dir.resolve("h.jsonl"), new Masked(1)))
        .hasMessageContaining(":3: Two different values both print as masked");
  }

  @Test
  void noticesACutAtEveryPlace() throws Exception {
    String text = Files.readString(fixture()).strip();
    for (int length = 0; length < text.length(); length++) {
      String cut = text.substring(0, length);
      assertThatThrownBy(() -> History.parse(cut)).isInstanceOf(HistoryFormatException.class);
    }
  }

  @Test
  void namesTheLineAndTheCause() throws Exception {
    assertRefused("\"version\":1", "\"version\":2", "Line 1: This history has format version 2");
    assertRefused("{\"format", "[\n{\"format", "Line 1: This is one JSON document");
    assertRefused("\"calls\":5", "\"calls\":6", "Line 6: The file is cut short");
    assertRefused("\"calls\":5", "\"calls\":4", "Line 6: There are more calls");
    assertRefused("\"calls\":5", "\"calls\":99999999999", "Line 1: There are more than");
    assertRefused("\"start\":8", "\"start\":8.5", "Line 6: \"start\" must hold a whole number");
    assertRefused("\"thread\":2", "\"thread\":3", "Line 6: deq() is called by thread 3");
    assertRefused("\"end\":2,", "", "Line 3: The field \"end\" is missing");
    assertRefused("\"long\":\"1\"", "\"long\":\"x\"", "Line 4: {\"long\":\"x\"} is not a value");
  }

  private static void assertRefused(String from, String to, String message) throws Exception {
    String text = Files.readString(fixture()).replace(from, to);
    assertThatThrownBy(() -> History.parse(text)).hasMessageStartingWith(message);
  }

  @Test
  void aFailedSaveLeavesTheOlderFile() throws IOException {
    Path file = saved(VERSION_1);
    assertThatThrownBy(() -> writeThenRead(1, "x".repeat(Limits.LINE)).save(file))
        .hasMessageContaining("could not be loaded again");
    assertThat(History.load(file, new Point(1, 2))).isEqualTo(VERSION_1);
    assertThat(dir.toFile().list()).containsExactly("h.jsonl");
  }
}
