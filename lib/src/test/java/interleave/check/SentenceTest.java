package interleave.check;

import static interleave.check.Consistency.ATOMIC;
import static interleave.check.Consistency.LINEARIZABLE;
import static interleave.check.Consistency.QUIESCENT;
import static interleave.check.Consistency.REGULAR;
import static interleave.check.Consistency.SAFE;
import static interleave.check.Consistency.SEQUENTIAL;
import static interleave.check.Typed.history;
import static interleave.check.Typed.labels;
import static org.assertj.core.api.Assertions.assertThat;

import interleave.history.Call;
import interleave.history.History;
import interleave.history.Op;
import interleave.history.Thrown;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a student reads. */
class SentenceTest {
  private static final Spec<?> REGISTER = Specs.register(0);
  private static final Spec<?> QUEUE = Specs.queue();
  private static final Spec<?> SNAPSHOT = Specs.snapshot(2, 0);

  private static void says(Judgement judgement, String sentence, String... culprits) {
    assertThat(judgement.sentence()).isEqualTo(sentence);
    assertThat(labels(judgement.culprits())).containsExactly(culprits);
  }

  @Test
  void newThenOld() {
    History history = history("C r.write(1); A r.read(); A r:1; B r.read(); B r:0");
    says(
        ATOMIC.check(history, REGISTER),
        "Not atomic. B's read returned 0 after A's read had already returned 1, the newer value.",
        "read() → 1",
        "read() → 0");
    says(
        REGULAR.check(history, REGISTER),
        "Regular. Every read returned the latest value, or that of a write it overlaps.");
  }

  @Test
  void newThenOldForOneReaderWithRepeatedValues() {
    says(
        ATOMIC.check(
            history("B r.write(1); B r:void; B r.write(0); A r.read(); A r:0; A r.read(); A r:1"),
            REGISTER),
        "Not atomic. A's read returned 1 after A's earlier read had already returned 0, the newer"
            + " value.",
        "read() → 0",
        "read() → 1");
  }

  @Test
  void neitherOfTwoOverlappingWritesIsCalledNewer() {
    says(
        ATOMIC.check(
            history(
                "A r.write(1); B r.write(2); A r:void; B r:void; A r.read(); A r:1; B r.read(); B"
                    + " r:2"),
            REGISTER),
        "Not atomic. B's read returned 2 after A's read had already returned 1. The two writes"
            + " overlap, so either may come last, but the reads must agree on which did.",
        "read() → 1",
        "read() → 2");
  }

  @Test
  void staleRead() {
    History history = history("A r.write(1); A r:void; B r.read(); B r:0");
    String why =
        "B's read returned 0, a stale value: A's write(1) is newer and had finished before the read"
            + " began.";
    says(ATOMIC.check(history, REGISTER), "Not atomic. " + why, "write(1)", "read() → 0");
    says(
        SAFE.check(history, REGISTER),
        "Not safe. " + why + " No write overlaps it.",
        "write(1)",
        "read() → 0");
    says(
        QUIESCENT.check(history, REGISTER),
        "Not quiescently consistent. " + why + " The object was quiescent in between.",
        "write(1)",
        "read() → 0");
    says(
        SEQUENTIAL.check(history, REGISTER),
        "Sequentially consistent. This order explains every result: B's read() → 0, A's write(1).");
  }

  @Test
  void garbageDuringAWrite() {
    History history = history("A r.write(0); B r.read(); B r:3");
    says(
        REGULAR.check(history, REGISTER),
        "Not regular. B's read returned 3, but the register started at 0 and nobody wrote 3. The"
            + " read overlaps A's write(0), but that does not explain 3.",
        "write(0)",
        "read() → 3");
    says(
        SAFE.check(history, REGISTER),
        "Safe. Every read that overlaps no write returned the latest value.");
    says(
        SAFE.check(history, Specs.register(0, List.of(0, 1))),
        "Not safe. B's read returned 3, which is outside the register's range.",
        "read() → 3");
  }

  @Test
  void valueFromTheFuture() {
    says(
        ATOMIC.check(history("B r.read(); B r:1; A r.write(1); A r:void"), REGISTER),
        "Not atomic. B's read returned 1 before A's write(1), the first write of that value, had"
            + " begun.",
        "read() → 1",
        "write(1)");
  }

  @Test
  void readersDisagreeOnTheOrderOfWrites() {
    says(
        ATOMIC.check(
            history(
                "A r.write(1); B r.write(2); A r:void; B r:void; A r.read(); B r.read(); A r:2; B"
                    + " r:1"),
            REGISTER),
        "Not atomic. The calls disagree on which write came first. B's write(2) finished before B's"
            + " read() → 1 began, so 2 is older than 1. But A's write(1) finished before A's read()"
            + " → 2 began, so 1 is older than 2.",
        "write(1)",
        "write(2)",
        "read() → 2",
        "read() → 1");
  }

  @Test
  void aThrowViolatesEveryCondition() {
    Call read = new Call(0, "r", Op.read(), new Thrown("NullPointerException"), 1, 2);
    Call write = new Call(1, "r", Op.write(1), null, 0, Call.PENDING);
    for (Consistency condition : Consistency.values()) {
      Judgement judgement =
          condition.check(History.of(List.of("A", "B"), List.of(read, write)), REGISTER);
      assertThat(judgement.expect(false).sentence())
          .endsWith(". A's read threw NullPointerException, which the specification never allows.");
      assertThat(judgement.culprits()).containsExactly(read);
    }
  }

  @Test
  void queueFaults() {
    says(
        LINEARIZABLE.check(
            history("A q.enq(1); A q:void; B q.enq(2); B q:void; A q.deq(); A q:2"), QUEUE),
        "Not linearizable. A's deq returned 2 while 1 was still ahead of it in the queue: A's"
            + " enq(1) had finished before B's enq(2) began.",
        "enq(1)",
        "enq(2)",
        "deq() → 2");
    says(
        LINEARIZABLE.check(
            history("A q.enq(1); A q:void; A q.deq(); B q.deq(); A q:1; B q:1"), QUEUE),
        "Not linearizable. A's deq and B's deq both returned 1, but it was enqueued only once.",
        "enq(1)",
        "deq() → 1",
        "deq() → 1");
    says(
        LINEARIZABLE.check(history("A q.enq(1); A q:void; B q.deq(); B q:empty"), QUEUE),
        "Not linearizable. B's deq answered empty, but 1 was in the queue: A's enq(1) had finished,"
            + " and no call had removed it.",
        "enq(1)",
        "deq() → empty");
    says(
        LINEARIZABLE.check(history("A q.enq(1); B q.deq(); B q:nil"), QUEUE),
        "Not linearizable. B's deq returned nil, which nobody had enqueued.",
        "deq() → nil");
    says(
        LINEARIZABLE.check(history("A q.enq(1); A q:void; B q.enq(2); B q:void"), Specs.queue(1)),
        "Not linearizable. B's enq(2) returned, which cannot be reconciled with A's enq(1). It"
            + " could have answered full.",
        "enq(1)",
        "enq(2)");
  }

  @Test
  void aQueueThatWasNeverEmptyThoughNoItemStayed() {
    says(
        LINEARIZABLE.check(
            history(
                "A q.enq(1); A q:void; B q.deq(); A q.enq(2); A q:void; A q.deq(); A q:1; B"
                    + " q:empty"),
            QUEUE),
        "Not linearizable. B's deq answered empty, but the queue was never empty during the call:"
            + " of A's enq(1) and A's enq(2), the first had finished before it, and each of the"
            + " others before the previous item could leave.",
        "enq(1)",
        "deq() → empty",
        "enq(2)");
  }

  @Test
  void snapshotFaults() {
    says(
        LINEARIZABLE.check(
            history("C s.scan(); A s.update(1); A s:void; B s.update(2); C s:[0, 2]"), SNAPSHOT),
        "Not linearizable. C's scan returned [0, 2], a state that never existed during the scan: it"
            + " shows B's update(2) but misses A's update(1), which had finished before that update"
            + " began.",
        "scan() → [0, 2]",
        "update(1)",
        "update(2)");
    says(
        LINEARIZABLE.check(history("A s.update(1); A s:void; B s.scan(); B s:[0, 0]"), SNAPSHOT),
        "Not linearizable. B's scan returned [0, 0], which misses A's update(1), although that had"
            + " finished before the scan began.",
        "update(1)",
        "scan() → [0, 0]");
    says(
        LINEARIZABLE.check(
            history("A s.update(1); B s.update(2); C s.scan(); D s.scan(); C s:[1, 0]; D s:[0, 2]"),
            SNAPSHOT),
        "Not linearizable. C's scan returned [1, 0], so A's update(1) came before B's update(2)."
            + " But D's scan returned [0, 2], so it came after.",
        "update(1)",
        "update(2)",
        "scan() → [1, 0]",
        "scan() → [0, 2]");
  }

  @Test
  void otherObjectsGetTheirFewCallsAndALegalAnswer() {
    says(
        LINEARIZABLE.check(
            history(
                "A s.push(7); A s:void; A s.push(1); A s:void; A s.push(2); A s:void; B s.pop(); B"
                    + " s:1"),
            Specs.stack()),
        "Not linearizable. B's pop returned 1, which cannot be reconciled with A's push(1) and A's"
            + " push(2). It could have returned 2.",
        "push(1)",
        "push(2)",
        "pop() → 1");
    says(
        LINEARIZABLE.check(history("A m.lock(); A m:void; B m.lock(); B m:void"), Specs.lock()),
        "Not linearizable. B's lock returned, which cannot be reconciled with A's lock(). It should"
            + " have waited.",
        "lock()",
        "lock()");
    says(
        LINEARIZABLE.check(history("A c.inc(); B c.get(); B c:2"), Specs.counter()),
        "Not linearizable. B's get returned 2, which no order of the calls explains. It could have"
            + " returned 0.",
        "get() → 2");
  }

  @Test
  void whereNarrowingDownIsTooCostlyNoCallIsClearedUnproven() {
    Call pop = new Call(0, "s", Op.op("pop"), -1, 0, 1);
    Intervals calls = Intervals.of(List.of(pop));
    Machine machine = new Machine(calls, object -> Specs.stack());
    Culprits.Core core =
        new Culprits(1)
            .narrow(
                calls,
                new int[] {0},
                machine,
                () -> {
                  throw Budget.Spent.memory();
                });
    assertThat(core.named()).containsExactly(pop);
  }

  @Test
  void sequentialConsistencyDoesNotCompose() {
    History history =
        history(
            "A p.enq(1); A p:void; B q.enq(2); B q:void; A q.enq(1); A q:void; B p.enq(2); B"
                + " p:void;A p.deq(); A p:2; B q.deq(); B q:1");
    SEQUENTIAL.check(history.byObject("p"), QUEUE).expect(true);
    SEQUENTIAL.check(history.byObject("q"), QUEUE).expect(true);
    assertThat(SEQUENTIAL.check(history, QUEUE).sentence())
        .isEqualTo(
            "Not sequentially consistent. No order that keeps each thread's own order can reconcile"
                + " A's p.enq(1), B's q.enq(2), A's q.enq(1), B's p.enq(2), A's p.deq() → 2 and B's"
                + " q.deq() → 1. Yet each object on its own is sequentially consistent.");
  }

  @Test
  void aPassNamesItsOrder() {
    says(
        LINEARIZABLE.check(history("A q.enq(1); B q.deq(); B q:1"), QUEUE),
        "Linearizable. This order explains every result: A's enq(1) (pending), B's deq() → 1.");
  }
}
