package interleave.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.history.History;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MethodsTest {
  private static final Map<String, Spec<?>> SPECS =
      Map.of(
          "register", Specs.casRegister(0),
          "queue", Specs.queue(),
          "stack", Specs.stack(),
          "set", Specs.set(),
          "counter", Specs.counter(),
          "snapshot", Specs.snapshot(1, 0),
          "lock", Specs.lock(),
          "rw", Specs.readWriteLock(),
          "semaphore", Specs.semaphore(1));

  private static boolean holds(String spec, String calls) {
    return Consistency.LINEARIZABLE.check(History.parse(calls), SPECS.get(spec)).holds();
  }

  /** The calls end with one whose result is given twice: right, and wrong. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          register | A WRITE(1): ok; B Read()                                  | 1     | 0
          register | A w(1): ok; A compare_and_swap(1, 2): true; B Swap(3)     | 2     | 1
          queue    | A Enq(x): ok; A Enqueue(y): ok; B Deq()                   | x     | y
          queue    | A put(x): ok; A Offer(y): true; B front(): x; B Take()    | x     | y
          queue    | A Empty(): true; A front()                                | empty | x
          queue    | A Poll()                                                  | nil   | empty
          stack    | A Push(1): ok; A PUSH(2): ok; B Top(): 2; B Pop()         | 2     | 1
          stack    | A top(): empty; A push(1): ok; B empty()                  | false | true
          set      | A Insert(1): true; A delete(2): false; B member(1)        | true  | false
          set      | A Add(1): ok; B Read()                                    | [1]   | []
          counter  | A Inc(): ok; A fetch-and-increment(): 1; B Value()        | 2     | 1
          snapshot | A Update(1): ok; A snap()                                 | [1]   | [0]
          lock     | A Lock(): ok; B trylock()                                 | false | true
          """)
  void aMethodMayHaveAnyCaseOrASynonym(String spec, String calls, String right, String wrong) {
    assertThat(holds(spec, calls + ": " + right)).isTrue();
    assertThat(holds(spec, calls + ": " + wrong)).isFalse();
  }

  @Test
  void soMayThoseThatWait() {
    assertThat(holds("rw", "A ReadLock(): ok; B READLOCK(): ok")).isTrue();
    assertThat(holds("rw", "A ReadLock(): ok; B WRITELOCK(): ok")).isFalse();
    assertThat(holds("semaphore", "A Acquire(): ok; B Acquire(): ok")).isFalse();
  }

  @Test
  void aQueueIsNotTakenForAStack() {
    assertThatThrownBy(() -> holds("queue", "A Push(1): ok"))
        .hasMessageStartingWith("A queue has no method Push.");
  }
}
