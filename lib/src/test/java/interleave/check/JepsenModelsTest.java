package interleave.check;

import static org.assertj.core.api.Assertions.assertThat;

import interleave.history.History;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JepsenModelsTest {
  private static final Map<String, Spec<?>> SPECS =
      Map.of(
          "lock",
          Specs.lock(),
          "counter",
          Specs.counter(),
          "set",
          Specs.set(),
          "queue",
          Specs.queue());

  /** A step is a process, how its call ends, the method, and the values of both entries. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lock    | false | 0 ok acquire nil nil/1 ok acquire nil nil
          lock    | true  | 0 ok acquire nil nil/1 ok release nil nil/2 ok acquire nil nil
          lock    | false | 0 ok release nil nil
          lock    | true  | 0 ok acquire nil nil/1 fail acquire nil nil
          lock    | false | 0 ok acquire nil nil/0 fail release nil nil/1 ok acquire nil nil
          lock    | true  | 0 ok acquire nil nil/0 info release nil nil/1 ok acquire nil nil
          lock    | true  | 0 info acquire nil nil/0 ok release nil nil
          lock    | true  | 0 ok acquire [1,nil] [1,nil]/1 ok acquire [2,nil] [2,nil]
          counter | true  | 0 ok add 5 5/1 ok add -2 -2/0 ok read nil 3
          counter | false | 0 ok add 5 5/1 fail add 2 2/0 ok read nil 7
          counter | true  | 1 info add 2 2/0 ok read nil 0/0 ok read nil 2
          counter | false | 1 info add 2 2/0 ok read nil 2/0 ok read nil 0
          counter | false | 0 ok add [1,5] [1,5]/0 ok read [2,nil] [2,5]
          set     | true  | 0 ok add 1 1/0 ok add 1 1/1 ok add 2 2/0 ok read nil #{2,1}
          set     | true  | 0 ok add 1 1/1 ok add 2 2/1 ok remove 3 3/0 ok read nil [2,1]
          set     | false | 0 ok add 1 1/0 ok read nil [1,1]
          set     | false | 0 ok add 1 1/0 ok read nil nil
          set     | false | 0 ok add 1 1/0 ok remove 1 1/0 ok read nil #{1}
          set     | false | 0 fail add 1 1/0 ok read nil #{1}
          set     | true  | 0 info add 1 1/1 info add 2 2/2 ok read nil #{2}
          queue   | true  | 0 ok dequeue nil nil/0 ok enqueue 1 1/1 ok dequeue nil 1
          queue   | false | 0 ok enqueue 1 1/1 ok dequeue nil nil
          queue   | true  | 0 ok enqueue [1,7] [1,7]/1 ok dequeue [1,nil] [1,7]
          """)
  void judges(String spec, boolean holds, String steps) {
    String log =
        steps.replaceAll(
            "(\\d) (\\w+) (\\w+) (\\S+) ([^/]+)/?", "$1 :invoke :$3 $4\n$1 :$2 :$3 $5\n");
    Judgement judgement = Consistency.LINEARIZABLE.check(History.parse(log), SPECS.get(spec));
    assertThat(judgement.decided()).isTrue();
    assertThat(judgement.holds()).as(judgement.sentence()).isEqualTo(holds);
  }
}
