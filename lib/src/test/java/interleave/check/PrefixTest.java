package interleave.check;

import static interleave.check.Consistency.LINEARIZABLE;
import static interleave.check.Consistency.SEQUENTIAL;
import static org.assertj.core.api.Assertions.assertThat;

import interleave.history.History;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PrefixTest {
  private static final int ROUNDS = Integer.getInteger("interleave.fuzz", 300);
  private static final Spec<?> REGISTER = Specs.register(0);

  /** The oracle cuts the text, reads it afresh, and tries every order. */
  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void agreesWithBruteForceOnEveryCutOfAFile(Consistency condition) {
    boolean weak = condition == Consistency.SAFE || condition == Consistency.REGULAR;
    int violations = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      List<String> lines = randomLog(new Random(seed * 7919L), weak);
      int longest = lines.size();
      for (; longest > 0; longest--) {
        History cut = parse(lines.subList(0, longest));
        if (weak
            ? BruteForce.weak(condition, cut)
            : new BruteForce(condition, cut, Map.of("r", REGISTER)).holds()) {
          break;
        }
      }
      History history = parse(lines);
      Judgement judgement = condition.check(history, REGISTER);
      if (longest == lines.size()) {
        assertThat(judgement.longestPrefix()).as("%s", lines).isEmpty();
        continue;
      }
      violations++;
      Prefix prefix = judgement.longestPrefix().orElseThrow();
      assertThat(prefix.longest()).as("%s", lines).isTrue();
      assertThat(history.lineAt(prefix.next())).as("%s", lines).hasValue(longest + 1);
      assertThat(prefix.history().isEquivalentTo(parse(lines.subList(0, longest)))).isTrue();
    }
    assertThat(violations).isGreaterThan(ROUNDS / 10);
  }

  private static History parse(List<String> lines) {
    return History.parse(String.join("\n", lines));
  }

  /** With one writer, only process 0 writes, and it never crashes. */
  private static List<String> randomLog(Random random, boolean oneWriter) {
    List<String> lines = new ArrayList<>();
    String[] open = {"", "", ""};
    while (lines.size() < 12) {
      int p = random.nextInt(open.length);
      if (open[p].isEmpty()) {
        boolean writes = oneWriter ? p == 0 : random.nextBoolean();
        open[p] = writes ? ":write " + (1 + random.nextInt(2)) : ":read nil";
        lines.add(p + " :invoke " + open[p]);
      } else {
        int fate = random.nextInt(8);
        String type = fate < 2 ? " :fail " : fate == 2 && !oneWriter ? " :info " : " :ok ";
        lines.add(p + type + open[p].replace("nil", "" + random.nextInt(3)));
        open[p] = "";
      }
    }
    return lines;
  }

  @Test
  void aLaterCallCanMendASequentialHistory() {
    History history = History.parse("A r.read()\nA r:1\nB r.write(1)\nB r:void\nA r.read()\nA r:7");
    assertThat(history.lineAt(next(LINEARIZABLE, history))).hasValue(2);
    assertThat(history.lineAt(next(SEQUENTIAL, history))).hasValue(6);
  }

  @Test
  void aPrefixFoundWithoutTimeHoldsButIsNotCalledTheLongest() {
    History history = History.parse("A r.read()\nA r:0\nA r.read()\nA r:void");
    Prefix prefix =
        LINEARIZABLE.check(history, REGISTER, Duration.ZERO).longestPrefix().orElseThrow();
    assertThat(prefix.longest()).isFalse();
    assertThat(LINEARIZABLE.check(prefix.history(), REGISTER).holds()).isTrue();
  }

  private static long next(Consistency condition, History history) {
    return condition.check(history, REGISTER).longestPrefix().orElseThrow().next();
  }
}
