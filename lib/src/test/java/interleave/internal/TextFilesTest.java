package interleave.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
  @TempDir Path dir;

  private String read(byte[] bytes) throws IOException {
    return TextFiles.read(Files.write(dir.resolve("text"), bytes));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithAndWithoutAMark(String name) throws IOException {
    Charset charset = Charset.forName(name);
    for (String text : new String[] {"", "A", "A B", "⟨q.enq(1) 一线😀⟩\r\n".repeat(3000)}) {
      assertThat(read(text.getBytes(charset))).isEqualTo(text);
      assertThat(read(("\uFEFF" + text).getBytes(charset))).isEqualTo(text);
    }
  }

  @Test
  void readsOtherBytesAsWindows1252() throws IOException {
    String text = "‹“Zoë”\u00A0–1› é".repeat(3000);
    assertThat(read(text.getBytes(Charset.forName("windows-1252")))).isEqualTo(text);
    assertThat(read(new byte[] {(byte) 0x81, (byte) 0x8D})).isEqualTo("\u0081\u008D");
  }

  @Test
  void refusesHalfACharacter() {
    assertThatThrownBy(() -> read(new byte[] {(byte) 0xFF, (byte) 0xFE, 'A', 0, 'B'}))
        .hasMessageContaining("cut short");
  }
}
