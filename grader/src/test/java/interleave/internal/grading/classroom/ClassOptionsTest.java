package interleave.internal.grading.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ClassOptionsTest {
  @Test
  void aWordIsQuotedForTheShellsOfItsSystem() {
    assertThat(ClassOptions.quoted("Ann's 1", false)).isEqualTo("'Ann'\\''s 1'");
    assertThat(ClassOptions.quoted("Ann's 1", true)).isEqualTo("\"Ann's 1\"");
    assertThat(ClassOptions.quoted("..\\grades", false)).isEqualTo("'..\\grades'");
    assertThat(ClassOptions.quoted("..\\grades", true)).isEqualTo("..\\grades");
  }
}
