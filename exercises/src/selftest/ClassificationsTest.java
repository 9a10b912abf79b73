package selftest;

import static org.assertj.core.api.Assertions.assertThat;

import interleave.internal.grading.run.Mark;
import interleave.internal.grading.run.Result;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every form of report is made from the marks, so equal marks are equal feedback. */
class ClassificationsTest {
  private static final Graded QUEUES = Graded.named("classify-queue-histories");
  private static final Graded REGISTERS = Graded.named("classify-register-histories");
  private static final Graded LITMUS = Graded.named("classify-litmus-outcomes");

  private static final Map<String, String> QUEUE_CLASSES =
      answers("linearizable,sequential,quiescent,none,both,linearizable,linearizable,both");
  private static final Map<String, String> REGISTER_CLASSES =
      answers("atomic,safe,regular,none,atomic,regular");
  private static final Map<String, String> OUTCOMES =
      answers("00 01 10,00 01 10 11 21,12 21 22,000 001 010 011 100 101 111");

  @Test
  void everyWrongClassOfAQueueHistoryGetsTheSameFeedback() {
    List<String> classes = List.of("linearizable", "both", "sequential", "quiescent", "none");
    assertOneFeedback(QUEUES, QUEUE_CLASSES, "abcd", item -> classes);
    assertOneFeedback(QUEUES, QUEUE_CLASSES, "efgh", item -> classes);
  }

  @Test
  void everyWrongClassOfARegisterHistoryGetsTheSameFeedback() {
    List<String> classes = List.of("atomic", "regular", "safe", "none");
    assertOneFeedback(REGISTERS, REGISTER_CLASSES, "abc", item -> classes);
    assertOneFeedback(REGISTERS, REGISTER_CLASSES, "def", item -> classes);
  }

  @Test
  void everyMissingOrImpossibleOutcomeGetsTheSameFeedback() {
    assertOneFeedback(LITMUS, OUTCOMES, "ab", ClassificationsTest::oneOutcomeOff);
    assertOneFeedback(LITMUS, OUTCOMES, "cd", ClassificationsTest::oneOutcomeOff);
  }

  @Test
  void theHistoriesAreDrawnWithNoVerdict() {
    Mark mark = REGISTERS.grade(with(REGISTER_CLASSES, "b", "none")).marks().get(0);

    assertThat(mark.html()).contains("History a", "History b", "History c", "<svg");
    assertThat(mark.reason() + mark.detail() + mark.html())
        .doesNotContainIgnoringCase("atomic")
        .doesNotContainIgnoringCase("regular");
  }

  @Test
  void anUnclearAnswerDoesNotShowWhetherTheOneBeforeItIsRight() {
    Map<String, String> classes = with(REGISTER_CLASSES, "b", "safe or regular");
    Map<String, String> outcomes = with(OUTCOMES, "b", "00 3");

    assertThat(REGISTERS.grade(with(classes, "a", "none"))).isEqualTo(REGISTERS.grade(classes));
    assertThat(LITMUS.grade(with(outcomes, "a", "11"))).isEqualTo(LITMUS.grade(outcomes));
    assertThat(REGISTERS.grade(classes).marks().get(0).reason())
        .contains("For b, \"safe or regular\"", "safe, regular, atomic, none");
  }

  @Test
  void classesMayBeSpelledOut() {
    String answers =
        "Linearisable.,sequentially consistent,only QC,Neither,SC and QC,atomic,all three,BOTH";
    assertThat(QUEUES.grade(answers(answers)).score()).isEqualTo(10);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{12, 21, 22}",
        " 22;21;12;12.\n",
        "12, 21 and 22",
        "(1, 2) or (2, 1) or (2, 2)",
        "[[1,2],[2,1],[2,2]]",
        "r1=1 r2=2 | R1 = 2, R2 = 1 | r1: 2, r2: 2",
        "“１２”\u00a0“21”/“22”"
      })
  void outcomesMayBeListedInAnyStyle(String list) {
    assertThat(LITMUS.grade(with(OUTCOMES, "c", list)).score()).isEqualTo(10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"12 21 2", "122122", "12 21 23", "r2=2 r1=1", "all but 11"})
  void whatIsNoListOfOutcomesIsToldSo(String list) {
    assertThat(LITMUS.grade(with(OUTCOMES, "c", list)).marks().get(1).reason())
        .startsWith("An outcome of c is 2 digits");
  }

  /** Tries each wrong answer to each item of the group, and then all the items wrong at once. */
  private static void assertOneFeedback(
      Graded graded,
      Map<String, String> right,
      String group,
      Function<String, List<String>> tries) {
    List<Result> results = new ArrayList<>();
    Map<String, String> allWrong = new HashMap<>(right);
    for (String item : group.split("", group.length())) {
      for (String answer : tries.apply(item)) {
        if (!answer.equals(right.get(item))) {
          results.add(graded.grade(with(right, item, answer)));
          allWrong.put(item, answer);
        }
      }
    }
    Result result = graded.grade(allWrong);

    assertThat(result.score()).isBetween(4, 6);
    assertThat(results).containsOnly(result);
  }

  private static List<String> oneOutcomeOff(String program) {
    String right = OUTCOMES.getOrDefault(program, "");
    String candidates =
        program.equals("d") ? "000 001 010 011 100 101 110 111 222" : "00 01 02 10 11 12 20 21 22";
    return Stream.of(candidates.split(" ", -1))
        .map(each -> right.contains(each) ? right.replace(each, "") : right + " " + each)
        .toList();
  }

  private static Map<String, String> answers(String inOrder) {
    Map<String, String> answers = new HashMap<>();
    for (String answer : inOrder.split(",", -1)) {
      answers.put(Character.toString('a' + answers.size()), answer);
    }
    return answers;
  }

  private static Map<String, String> with(Map<String, String> answers, String item, String answer) {
    Map<String, String> changed = new HashMap<>(answers);
    changed.put(item, answer);
    return changed;
  }
}
