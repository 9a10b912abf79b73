package interleave.check;

import static org.assertj.core.api.Assertions.assertThat;

import interleave.Scenario;
import interleave.history.Call;
import interleave.history.History;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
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

  /** A set whose add tells nothing, and which loses items unless it is {@code locked}. */
  public static final class SilentSet {
    private final boolean locked;
    private volatile int bits;

    public SilentSet(boolean locked) {
      this.locked = locked;
    }

    public void add(int item) {
      synchronized (locked ? this : new Object()) {
        int before = bits;
        bits = before | (1 << item);
      }
    }

    public boolean contains(int item) {
      return (bits & (1 << item)) != 0;
    }
  }

  @ParameterizedTest
  @CsvSource({"true, linearizable", "false, broken"})
  void theExplorerJudgesAVoidAddAsTheCheckerDoes(boolean locked, String verdict) {
    Scenario set =
        Scenario.object(SilentSet.class, Specs.set(), locked).script("add(1)|add(2) contains(2)");
    assertThat(set.explore().verdict()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({
    "A lock() -> ok; B release() -> ok, false",
    "A lock() -> ok; A release() -> ok, true",
    "A lock() -> ok; B release(); A release(); C lock(); C ok, true",
    "A lock() -> ok; B release(); A release(); B ok; A ok, false",
    "A lock() -> ok; B release(); A release(); C acquire() -> ok; B ok; A ok, true"
  })
  void onlyTheOwnerReleasesWhatLockTook(String events, boolean holds) {
    Judgement judgement = Consistency.LINEARIZABLE.check(History.parse(events), Specs.lock());
    assertThat(judgement.holds()).isEqualTo(holds);
  }

  @Test
  @Tag("slow")
  void aGrowingSetAgreesWithBruteForce() {
    Spec<Set<Object>> plain =
        Spec.of(
            Set.of(),
            (members, op) -> {
              Set<Object> more = new HashSet<>(members);
              more.addAll(op.args());
              return Spec.next(more, op.args().isEmpty() ? members : Call.VOID);
            });
    int rounds = Integer.getInteger("interleave.fuzz", 500);
    int violations = 0;
    for (int seed = 0; seed < rounds; seed++) {
      History history = randomSet(new Random(seed * 7919L));
      for (Consistency condition : List.of(Consistency.LINEARIZABLE, Consistency.QUIESCENT)) {
        Judgement judgement = condition.check(history, Specs.set());
        BruteForce brute = new BruteForce(condition, history, Map.of("x", plain));
        assertThat(judgement.holds()).as("%s", history).isEqualTo(brute.holds());
        if (judgement.holds()) {
          assertThat(brute.isWitness(judgement.witness())).as("%s", history).isTrue();
        } else {
          violations++;
          assertThat(brute.reconciles(c -> !c.pending() && judgement.culprits().contains(c)))
              .as("%s%n%s", judgement, history)
              .isFalse();
        }
      }
    }
    assertThat(violations).isBetween(rounds / 5, 2 * rounds - rounds / 5);
  }

  /** A read has most of the items whose adds have begun, and now and then the next. */
  private static History randomSet(Random random) {
    StringBuilder log = new StringBuilder("9 :invoke :add 0\n9 :ok :add 0\n");
    String[] open = {"", "", ""};
    int items = 1;
    for (int event = 0; event < 12; event++) {
      int p = random.nextInt(open.length);
      if (open[p].isEmpty()) {
        open[p] = random.nextBoolean() ? ":add " + items++ : ":read nil";
        log.append(p + " :invoke " + open[p] + "\n");
      } else {
        StringBuilder seen = new StringBuilder("#{0");
        for (int item = 1; item <= items; item++) {
          seen.append(random.nextInt(10) < (item < items ? 7 : 1) ? " " + item : "");
        }
        String type = random.nextInt(6) == 0 ? " :info " : " :ok ";
        log.append(p + type + open[p].replace("nil", seen + "}") + "\n");
        open[p] = "";
      }
    }
    return History.parse(log.toString());
  }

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
