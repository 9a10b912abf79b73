package selftest;

import static org.assertj.core.api.Assertions.assertThat;

import interleave.internal.grading.run.Result;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Schedules and histories other than the solutions', written in each way that the kit reads. */
class NotationsTest {
  private static final List<UnaryOperator<String>> SCHEDULE_STYLES =
      List.of(
          text -> text,
          text -> "interleave-schedule 1\r\n# mine\r\n" + text.replaceAll("\\w", "\t$0,\u00a0\r\n"),
          text -> "Schedule: " + text.replace("A", "a ").replace("B", "b;").replace("C", "c "),
          text -> text.replace("A", "0 ").replace("B", "1 ").replace("C", "2 "));

  private static final List<UnaryOperator<String>> HISTORY_STYLES =
      List.of(
          text -> text.replace(";", "\n"),
          text -> text.replaceAll("([A-D]) ([^;]*);?", "<$2 $1> "),
          text -> text.replaceAll("([A-D]) ([^;]*);?", "\t thread$1:  $2 // mine\r\n\r\n"),
          text -> text.replace("void", "Ok()").replace(" x", " r").replace(";", "\n"));

  @ParameterizedTest
  @CsvSource({
    "break-peterson-swapped, schedule, ABBBAAA, 10",
    "break-peterson-swapped, schedule, ABBBAAAB, 7",
    "break-peterson-swapped, schedule, ABBBAA, 0",
    "break-peterson-swapped, schedule, ABBBBAA, 0",
    "invert-unary, schedule, CCCCCAAACCCCCCAABBB, 10",
    "invert-unary, schedule, CCCCCCBBBCCCCCBBCAAA, 0",
    "invert-unary, schedule, CCCCCCBBBCCCCCBBAAAC, 7",
    "invert-unary, schedule, CCCCCCAAACCCCCABABB, 0",
    "lose-updates, endsAtThree, BAABBAABBAAB, 3",
    "lose-updates, endsAtThree, ABABAABBAABB, 0",
    "lose-updates, endsAtTwo, BAAAABABBBBA, 7",
    "lose-updates, endsAtTwo, ABBBBABAAAA, 0",
    "lose-updates, endsAtTwo, ABBBBABAAAABB, 0",
    "aba-schedule, thereAndBack, CABCCCCBACA, 0",
    "aba-schedule, thereAndBack, CABCCCCBAC, 5",
    "aba-schedule, thereAndBack, CABCCCCBA, 0",
    "aba-schedule, threeInARow, CABCBACCABCBACCABCC, 5",
    "aba-schedule, threeInARow, CBACCBACBACCBACBACC, 0",
    "overtake-filter, headStart, AAAAABBCCBBBBABBBAA, 4",
    "overtake-filter, headStart, AAAAABBCCBBBBAB, 0",
    "overtake-filter, lightSleeper, AABBCCBBBBBBBABBCCCCCCCACCBBBBBB, 4",
    "overtake-filter, lightSleeper, AABBCCBBBBBBBABBCCCCCCCCCBBBBBB, 0"
  })
  void aScheduleScoresAlikeInEveryNotation(String name, String method, String text, int score) {
    assertScores(name, method, text, score, SCHEDULE_STYLES);
  }

  @ParameterizedTest
  @CsvSource({
    "any, A x.write(-5);A x:void;A y.read();A y:0;B y.write(7);B y:void;B x.read();B x:0, 4",
    "any, A x.write(1);B y.write(1);A x:void;B y:void;A y.read();B x.read();A y:0;B x:0, 4",
    "any, A x.write(1);A x:void;A y.read();A y:0;B y.write(1);B y:void;B x.read();B x:1, 0",
    "any, A x.write(1);A x:void;A x.read();A x:0;B y.read();B y:0, 0",
    "any, A x.write(p);A x:void;A y.read();A y:0;B y.write(q);B y:void;B x.read();B x:0, 0",
    "noZeros, A x.read();A x:2;A y.write(3);A y:void;B y.read();B y:3;B x.write(2);B x:void, 3",
    "noZeros, A x.write(1);A x:void;A y.read();A y:0;B y.write(1);B y:void;B x.read();B x:0, 0",
    "loneWrites, A x.write(1);A x:void;A y.read();A y:0;B y.write(1);B y:void;B x.read();B x:0, 0"
  })
  void aHistoryOfRegistersScoresAlikeInEveryNotation(String method, String text, int score) {
    assertScores("sequential-does-not-compose", method, text, score, HISTORY_STYLES);
  }

  @Test
  void aStackHistoryScoresAlikeInEveryNotation() {
    String pushes =
        "B x.pop();A x.push(p);A x:void;A x.push(q);A x:void;A x.push(r);A x:void;B x:r;";
    String pops = "B x.pop();B x:%s;B x.pop();B x:%s";

    assertScores("quiescent-only", "stack", pushes + pops.formatted("p", "q"), 6, HISTORY_STYLES);
    assertScores("quiescent-only", "stack", pushes + pops.formatted("q", "p"), 0, HISTORY_STYLES);
    assertScores("quiescent-only", "stack", pushes + pops.formatted("p", "p"), 0, HISTORY_STYLES);
    String capitals =
        (pushes + pops.formatted("p", "q")).replace("push", "Push").replace("pop", "POP");
    assertScores("quiescent-only", "stack", capitals, 6, HISTORY_STYLES);
  }

  @Test
  void aCounterHistoryScoresAlikeInEveryNotation() {
    String relay =
        "A+;B+;A x:4;C+;B x:3;D+;C x:2;A+;D x:1;A x:0".replace("+", " x.getAndIncrement()");

    assertScores("quiescent-only", "counter", relay, 4, HISTORY_STYLES);
    assertScores("quiescent-only", "counter", relay.replace(":4", ":5"), 0, HISTORY_STYLES);
  }

  private static void assertScores(
      String name, String method, String text, int score, List<UnaryOperator<String>> styles) {
    Graded graded = Graded.named(name);
    for (UnaryOperator<String> style : styles) {
      Result result = graded.grade(Map.of(method, style.apply(text)));
      assertThat(result.problem()).isEmpty();
      assertThat(result.score())
          .as("%s: %s", style.apply(text), result.marks().stream().map(m -> m.reason()).toList())
          .isEqualTo(score);
    }
  }
}
