package interleave.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.Scenario;
import interleave.explore.Toys.ToyCounter;
import interleave.explore.Toys.ToyLock;
import interleave.explore.Toys.ToyRegister;
import interleave.memory.Memory;
import interleave.memory.MisuseException;
import java.util.List;
import org.junit.jupiter.api.Test;

class VerdictTest {
  @Test
  void bareCellsAreAsStrongAsTheySay() {
    assertThat(Scenario.register(Memory::safe).script("r r|w1").explore().verdict())
        .isEqualTo("safe");
    assertThat(Scenario.bit(Memory::safe).script("r|w0").explore().verdict()).isEqualTo("safe");
    assertThat(Scenario.register(Memory::regular).script("r r|w1").explore().verdict())
        .isEqualTo("regular");
    assertThat(Scenario.register(Memory::atomic).script("r w2|w1 r").explore().verdict())
        .isEqualTo("atomic");
  }

  @Test
  void aFailureIsToldStepByStep() {
    Exploration result = Scenario.register(Memory::regular).script("r r|w1").explore();
    assertThat(result.toString())
        .startsWith("regular cell on r r|w1: regular\nNot atomic. ")
        .contains("Shortest schedule: 3 steps. Regularity holds for every schedule of r r|w1 (")
        .endsWith(
            """
               1. B  write(1)  begins writing 1 to r
               2. A  read()    reads 1 from r, which is being written; gives 1
               3. A  read()    reads 0 from r, which is being written; gives 0
            Schedule: B A:1 A:0\
            """);
    assertThatThrownBy(() -> result.expect("atomic"))
        .isInstanceOf(AssertionError.class)
        .hasMessage("Expected atomic, but found " + result);
  }

  @Test
  void aValueOutOfRangeIsNotEvenSafe() {
    Scenario wild =
        Toys.register(
            m -> {
              var x = m.atomic("x", 0);
              return new ToyRegister(
                  x::read,
                  v -> {
                    x.write(99);
                    x.write(v);
                  });
            });
    assertThat(wild.explore().verdict()).isEqualTo("broken");
  }

  @Test
  void aCallWithNoAccessCanComeAtAnyTime() {
    Exploration deaf = Toys.register(m -> new ToyRegister(() -> 0, v -> {})).explore();
    assertThat(deaf.verdict()).isEqualTo("broken");
    assertThat(deaf.counterexample().orElseThrow().schedule()).hasToString("B A");
  }

  @Test
  void aReadThatNeverReturnsIsNotCalledAtomic() {
    Scenario stuck =
        Toys.register(
            m ->
                new ToyRegister(
                    () -> {
                      m.await(() -> false);
                      return 0;
                    },
                    v -> {}));
    assertThat(stuck.explore().verdict()).isEqualTo("deadlock");
  }

  @Test
  void whatAnAwaitLeavesInACapturedVariableIsNotMergedAway() {
    Scenario leaky =
        Toys.register(
                m -> {
                  var x = m.atomic("x", 0);
                  return new ToyRegister(
                      () -> {
                        int[] seen = new int[1];
                        m.await(
                            () -> {
                              seen[0] = x.read();
                              return true;
                            });
                        x.read();
                        return seen[0];
                      },
                      x::write);
                })
            .script("r r|w1 w2");
    assertThat(leaky.explore().verdict()).isEqualTo("atomic");
  }

  @Test
  void valuesAreNotMergedByACarelessEquals() {
    record Box(int value) {
      @Override
      public boolean equals(Object other) {
        return other instanceof Box;
      }

      @Override
      public int hashCode() {
        return 0;
      }
    }
    Scenario boxed =
        Toys.register(
            m -> {
              var x = m.atomic("x", new Box(0));
              return new ToyRegister(() -> x.read().value(), v -> x.write(new Box(v)));
            });
    assertThat(boxed.explore().verdict()).isEqualTo("atomic");
  }

  @Test
  void aLockInATryBlockMendsTheRacyCounter() {
    assertThat(Toys.counter(Toys::racyCounter).explore().verdict()).isEqualTo("broken");
    Scenario guarded =
        Toys.counter(
            m -> {
              ToyCounter racy = Toys.racyCounter(m);
              var lock = m.lock("guard");
              return new ToyCounter(
                  () -> {
                    lock.lock();
                    try {
                      racy.inc();
                    } finally {
                      lock.unlock();
                    }
                  },
                  racy::get);
            });
    assertThat(guarded.explore().verdict()).isEqualTo("linearizable");
  }

  @Test
  void deadlockIsAPrefixAndACycle() {
    Exploration result = Scenario.lock(Toys::flags).script("L|L").explore();
    assertThat(result.verdict()).isEqualTo("deadlock");
    assertThat(result.sentence())
        .isEqualTo(
            "Deadlock. A's lock() and B's lock() wait for ever. Shortest schedule: 2 steps, then a"
                + " cycle of 2.");
    assertThat(result.counterexample().orElseThrow().schedule()).hasToString("A B repeat A B");
  }

  @Test
  void livelockUnderAFairSchedulerIsDeadlock() {
    Scenario polite = Scenario.lock(Toys::polite).script("L|L");
    assertThat(polite.explore(Property.MUTUAL_EXCLUSION).verdict()).isEqualTo("holds");
    assertThat(polite.explore().verdict()).isEqualTo("deadlock");
  }

  @Test
  void aLockMayNotCountOnTheOtherThreadsCalling() {
    Scenario alternation =
        Scenario.lock(
                m -> {
                  var turn = m.atomic("turn", 0);
                  return new ToyLock(
                      () -> m.await(() -> turn.read() == m.me()), () -> turn.write(1 - m.me()));
                })
            .script("L|L");
    assertThat(alternation.explore().sentence())
        .startsWith("Deadlock. B's lock() waits for ever, with no further call from A.");
  }

  @Test
  void aLockThatThrowsHasNoProperty() {
    Runnable unwritten =
        () -> {
          throw new UnsupportedOperationException();
        };
    Scenario stub = Scenario.lock(m -> new ToyLock(unwritten, unwritten)).script("L|L");
    assertThat(stub.explore().verdict()).isEqualTo("broken");
    assertThat(stub.explore(Property.DEADLOCK_FREE).sentence())
        .startsWith(
            "Broken. A's lock() threw UnsupportedOperationException (VerdictTest.java, line");
  }

  @Test
  void invariantsSeeCellsAndCriticalSections() {
    Scenario flags = Scenario.lock(Toys::flags).script("L|L");
    Property flagged =
        Property.invariant("inside means flagged", c -> !c.inside(1) || c.getBoolean("flag[1]"));
    assertThat(flags.explore(flagged).holds()).isTrue();
    Property neverInside = Property.invariant("B stays out", c -> !c.inside(1));
    assertThat(flags.explore(neverInside).counterexample().orElseThrow().schedule())
        .hasToString("B B");
    Exploration atOnce = flags.explore(Property.invariant("false", c -> false));
    assertThat(atOnce.counterexample().orElseThrow().steps()).isEmpty();
    assertThatThrownBy(() -> flags.explore(Property.invariant("typo", c -> c.getInt("flg") > 0)))
        .hasMessage("There is no cell flg. The cells are [flag[0], flag[1]].");
  }

  @Test
  void aRuleOverHistoriesSeesEveryCompleteOne() {
    Scenario racy = Scenario.object(Toys::racyCounter).script("inc() get()|inc() get()");
    assertThat(racy.explore(someGetGives(2)).verdict()).isEqualTo("violated");
    Property positive =
        Property.everyHistory(
            "no get gives 0", h -> h.calls().stream().noneMatch(c -> c.result().equals(0)));
    assertThat(racy.explore(positive).verdict()).isEqualTo("holds");
    assertThatThrownBy(racy::explore).hasMessageContaining("no specification");
  }

  @Test
  void aLiveRunThatIsJudgedNeedsASpecification() {
    Scenario racy = Scenario.object(Toys::racyCounter).script("inc()|get()");
    List<Runnable> runs = List.of(() -> racy.run(1), () -> racy.live().runUntilFailure(1));
    for (Runnable run : runs) {
      assertThatThrownBy(run::run)
          .isInstanceOf(MisuseException.class)
          .hasMessageStartingWith("This scenario has no specification");
    }
    assertThat(racy.live().repeat(1).history().calls()).as("one that is only recorded").hasSize(2);
  }

  private static Property someGetGives(int value) {
    return Property.everyHistory(
        "some get gives " + value, h -> h.calls().stream().anyMatch(c -> c.result().equals(value)));
  }

  @Test
  void roomInsideIsCounted() {
    Scenario open = Scenario.lock(m -> new ToyLock(() -> {}, () -> {})).script("L|L|L");
    assertThat(open.explore(Property.atMostInside(3)).holds()).isTrue();
    assertThat(open.explore(Property.atMostInside(2)).sentence())
        .startsWith("More than 2 inside. C entered the critical section while A and B were in it.");
  }
}
