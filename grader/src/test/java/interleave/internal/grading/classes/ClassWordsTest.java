package interleave.internal.grading.classes;

import static interleave.check.Consistency.ATOMIC;
import static interleave.check.Consistency.LINEARIZABLE;
import static interleave.check.Consistency.QUIESCENT;
import static interleave.check.Consistency.REGULAR;
import static interleave.check.Consistency.SAFE;
import static interleave.check.Consistency.SEQUENTIAL;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A class is written as the initials of the conditions met: - for none, and ? if unclear. */
class ClassWordsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          linearizable | LSQ
          Linearisable! | LSQ
          LINEARIZABILITY | LSQ
          all three | LSQ
          linearizable, sequential, quiescent | LSQ
          `both` | SQ
          SC+QC | SQ
          sequentially and quiescently consistent, but not linearizable | SQ
          both, non-linearizable | SQ
          only sequentially consistent | S
          sequentiallyConsistent | S
          sequential_consistency | S
          sequential but not quiescent or linearizable | S
          not sequential, only quiescent | Q
          “Quiescent.” | Q
          none of the three | -
          Neither | -
          neither sequentially nor quiescently consistent | -
          not linearizable | ?
          not both | ?
          not linearizable, sequential and quiescent | ?
          sequential or quiescent | ?
          linearizable but not sequential | ?
          none, both | ?
          regular | ?
          consistent | ?
          ??? | ?
          """)
  void ofAQueue(String answer, String expected) {
    assertThat(read(new ClassWords(List.of(LINEARIZABLE, SEQUENTIAL, QUIESCENT)), answer))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ATOMIC | SRA
          linearisable | SRA
          safe/regular/atomic | SRA
          regular, but it isn't atomic | SR
          both safe and regular | SR
          ｒｅｇｕｌａｒ | SR
          It's only safe. | S
          safe, !regular | S
          not even safe | -
          unsafe | -
          NONE | -
          not regular | ?
          not atomic, regular | ?
          both | ?
          sequential | ?
          2 | ?
          """)
  void ofARegister(String answer, String expected) {
    assertThat(read(new ClassWords(List.of(SAFE, REGULAR, ATOMIC)), answer)).isEqualTo(expected);
  }

  private static String read(ClassWords words, String answer) {
    return words
        .read(answer)
        .map(met -> met.stream().map(each -> each.name().substring(0, 1)).collect(joining()))
        .map(initials -> initials.isEmpty() ? "-" : initials)
        .orElse("?");
  }
}
