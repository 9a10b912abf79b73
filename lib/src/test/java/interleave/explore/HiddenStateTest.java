package interleave.explore;

import static interleave.explore.Programs.check;
import static interleave.explore.Programs.gets;
import static interleave.explore.Programs.together;
import static org.assertj.core.api.Assertions.assertThat;

import interleave.Scenario;
import interleave.check.Spec;
import interleave.explore.Toys.ToyCounter;
import interleave.explore.Toys.ToyLock;
import interleave.explore.Toys.ToyRegister;
import interleave.memory.Lock;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.RmwRegister;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Identity, statics, inherited fields and plain objects count, beside cells as anywhere else. */
@SuppressWarnings({
  "ReferenceEquality",
  "BoxedPrimitiveEquality",
  "NonFinalStaticField",
  "UnusedMethod",
  "StaticAssignmentInConstructor"
})
class HiddenStateTest {
  private record Token(int number) {}

  /** A lock that is free while its cell holds the very object {@code free}. */
  private static Scenario freeWhile(Object free, Supplier<Object> released) {
    return Scenario.lock(
            m -> {
              RmwRegister<Object> owner = m.rmw("owner", free);
              return new ToyLock(
                  () ->
                      m.await(() -> owner.getAndUpdate(now -> now == free ? "held" : now) == free),
                  () -> owner.write(released.get()));
            })
        .script("L|L");
  }

  @Test
  void equalObjectsAreNotTheSameUnlessJavaCachesThem() {
    Token token = new Token(0);
    gets("correct", freeWhile(token, () -> token));
    gets("deadlock", freeWhile(token, () -> new Token(0)));
    gets("correct", freeWhile(127, () -> 127));
    gets("deadlock", freeWhile(128, () -> 128));
    gets("correct", freeWhile("free", () -> "free"));
    gets("deadlock", freeWhile("free", () -> "fr".concat("ee")));
    gets("correct", freeWhile(Optional.empty(), Optional::empty));
  }

  @Test
  void anObjectMadeInACallIsItself() {
    gets(
        "correct",
        Scenario.lock(
                m -> {
                  RmwRegister<Token> owner = m.rmw("owner", null);
                  Runnable lock =
                      () -> {
                        Token mine = new Token(0);
                        m.await(
                            () -> {
                              owner.compareAndSet(null, mine);
                              return owner.read() == mine;
                            });
                      };
                  return new ToyLock(lock, () -> owner.write(null));
                })
            .script("L|L|L"));
  }

  @Test
  void distinctObjectsHaveDistinctHashes() {
    gets(
        "correct",
        () -> {
          Set<Integer> hashes = Collections.synchronizedSet(new HashSet<>());
          together(
              () -> hashes.add(new Object().hashCode()),
              () -> hashes.add(System.identityHashCode(new Object())));
          check(hashes.size() == 2);
        });
  }

  private static final class Tries extends ArrayList<Boolean> {
    private static final long serialVersionUID = 1;
  }

  @Test
  void whatAClassInheritsFromTheJdkIsState() {
    gets(
        "no-exclusion",
        Scenario.lock(
                m -> {
                  var held = m.rmw("held", false);
                  Runnable barge =
                      () -> {
                        Tries tries = new Tries();
                        m.await(
                            () ->
                                tries.add(held.getAndSet(true))
                                    && (tries.contains(false) || tries.size() == 3));
                      };
                  return new ToyLock(barge, () -> held.write(false));
                })
            .script("L|L"));
  }

  @Test
  void aScratchListThatIsEmptyBetweenCallsIsStillShared() {
    Exploration found =
        gets(
            "broken",
            Toys.counter(
                m -> {
                  var count = m.rmw("count", 0);
                  List<Integer> scratch = new ArrayList<>();
                  Runnable inc =
                      () -> {
                        scratch.add(1);
                        int step = scratch.size();
                        scratch.clear();
                        count.getAndUpdate(old -> old + step);
                      };
                  return new ToyCounter(inc, count::read);
                }));
    assertThat(found.races()).extracting(Race::field).containsExactly("scratch");
  }

  private static synchronized void increment(Register<Integer> count) {
    count.write(count.read() + 1);
  }

  @Test
  void aStaticMonitorOfAnotherClassGuardsCells() {
    gets(
        "linearizable",
        Toys.counter(
            m -> {
              var count = m.atomic("count", 0);
              return new ToyCounter(() -> increment(count), count::read);
            }));
  }

  @Test
  void cellsMayBeMadeInCallsAndSpunOn() {
    gets(
        "atomic",
        Toys.register(
            m -> {
              Register<Register<Integer>> latest = m.atomic("latest", m.atomic("first", 0));
              IntSupplier read =
                  () -> {
                    while (latest.read() == null) {
                      Thread.onSpinWait();
                    }
                    return latest.read().read();
                  };
              return new ToyRegister(read, value -> latest.write(m.atomic("later", value)));
            }));
  }

  @Test
  void aLockIsJudgedAlikeAsAnObject() {
    Function<Memory, Lock> forgetsDepth =
        m -> {
          var owner = m.rmw("owner", -1);
          return new ToyLock(
              () -> m.await(() -> owner.read() == m.me() || owner.compareAndSet(-1, m.me())),
              () -> owner.compareAndSet(m.me(), -1));
        };
    String nested = "lock() lock() unlock() unlock()|L";
    Scenario.object(forgetsDepth)
        .script(nested)
        .explore(Property.MUTUAL_EXCLUSION)
        .expect("violated");
    Scenario.object(m -> new ReentrantLock())
        .script(nested)
        .explore(Property.MUTUAL_EXCLUSION)
        .expect("holds");
    Function<Memory, Lock> alternates =
        m -> {
          var turn = m.atomic("turn", 0);
          return new ToyLock(
              () -> m.await(() -> turn.read() == m.me()), () -> turn.write(1 - m.me()));
        };
    Scenario.object(alternates).script("L|L").explore(Property.DEADLOCK_FREE).expect("violated");
    Scenario.object(alternates).script("L|L").explore(Property.STARVATION_FREE).expect("violated");
  }

  static final class Tally {
    static int count;
    static int threads = 1;

    public static void main(String[] args) throws InterruptedException {
      count += 10;
      together(() -> count++, () -> count += threads - 1);
      check(count == 10 + threads || threads == 1);
    }
  }

  @Test
  void aClassStartsAfreshButForItsSettings() {
    Tally.count = 99;
    Tally.threads = 2;
    assertThat(Scenario.program(Tally.class).outcomes().runs().keySet())
        .hasSize(2)
        .contains("count = 12");
    assertThat(Tally.count).isEqualTo(99);
  }

  static final class Lazy {
    static volatile int x;

    static final class Holder {
      static final int SEEN = x;
    }

    public static void main(String[] args) throws InterruptedException {
      together(() -> x = 1, () -> check(Holder.SEEN == 0));
    }
  }

  static final class Once {
    static int made;

    static final class Ticket {
      static final int NUMBER = ++made;
    }

    public static void main(String[] args) throws InterruptedException {
      together(() -> {});
      check(made == 0);
      together(() -> check(Ticket.NUMBER == 1), () -> check(Ticket.NUMBER == made));
    }
  }

  static final class Hen {
    static final int AGE = Egg.AGE + 1;
  }

  static final class Egg {
    static final int AGE = Hen.AGE + 1;
  }

  static final class Farm {
    public static void main(String[] args) throws InterruptedException {
      together(() -> check(Hen.AGE > 0), () -> check(Egg.AGE > 0));
    }
  }

  @Test
  void initializersThatNeedEachOtherCanDeadlock() {
    gets("deadlock", Scenario.program(Farm.class));
  }

  @Test
  @SuppressWarnings("JdkObsolete")
  void aSharedStringBuilderLosesTextAndAStringBufferDoesNot() {
    gets("broken", () -> appendTwice(new StringBuilder()));
    gets("correct", () -> appendTwice(new StringBuffer()));
  }

  private static void appendTwice(Appendable text) throws InterruptedException {
    together(() -> text.append("a"), () -> text.append("b"));
    check(text.toString().length() == 2);
  }

  @Test
  void textIsMadeFromASharedArrayOneElementAtATime() {
    gets(
        "broken",
        () -> {
          char[] letters = {'a', 'a'};
          together(() -> Arrays.fill(letters, 'b'), () -> check(!new String(letters).equals("ab")));
        });
    gets(
        "broken",
        () -> {
          String[] words = {"a", "a"};
          together(
              () -> Arrays.fill(words, "b"), () -> check(!String.join("", words).equals("ab")));
        });
  }

  @Test
  void aVerdictThatUsedIdentityHashCodesSaysSo() {
    assertThat(gets("correct", () -> check(new Object().hashCode() >= 0)).notes())
        .anyMatch(note -> note.contains("identity hash codes"));
  }

  @Test
  void anInitializerRunsWhenItsClassIsFirstUsed() {
    gets("broken", Scenario.program(Lazy.class));
    assertThat(gets("correct", Scenario.program(Once.class)).races()).isEmpty();
  }

  private static final class Rare {
    private volatile int turn;
    private int spoiled;

    /** Only strict alternation, for ten rounds, gets to the write. */
    int play(int me) {
      boolean inStep = true;
      for (int round = 0; round < 10; round++) {
        inStep &= turn == 2 * round + me;
        turn = inStep ? 2 * round + me + 1 : -1;
      }
      if (inStep && me == 0) {
        spoiled = 1;
      }
      return spoiled;
    }
  }

  @Test
  void aScheduleNamesAVariableThatOnlyARareRunWrites() {
    Scenario scenario =
        Scenario.object(Rare.class, Spec.of(0, (state, op) -> Spec.next(0, 0)))
            .script("play(0)|play(1)");
    assertThat(gets("broken", scenario).counterexample().orElseThrow().schedule().toString())
        .endsWith(" +Rare.spoiled");
  }
}
