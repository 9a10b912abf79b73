package interleave.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Histories as papers, slides and problem sheets print them. In the tables, ¶ ends a line. */
class PaperFormsTest {
  private static History parse(String text) {
    return History.parse(text.strip().replace('¶', '\n'));
  }

  static List<String> overlapping() {
    return """
        q enq(x) A¶q deq() B¶q Ok() A¶q Ok(x) B
        ⟨q enq(x) A⟩⟨q deq() B⟩ · ⟨q Ok() A⟩, ⟨q Ok(x) B⟩.
        H = q enq(x) A q deq() B q Ok() A q Ok(x) B
        History H1:¶<q.enq(x), A>¶<q.deq(), B>¶<q.Ok(), A>¶<q.Ok(x), B>
        A: q.enq(x)¶B: q.deq()¶A: void¶B: x
        A q.enq(x)¶B deq()¶A ok¶B returns x
        Thread A calls q.enq(x).¶Thread B invokes q.deq().¶Thread A returns.¶Thread B returns x.
        A inv q.enq(x)¶B inv q.deq()¶A res Ok()¶B: ret x
        A q.enq(x)¶B q.deq()¶A q.enq(x) -> ok¶B deq() → x
        A q.enq(x)¶B q.deq()¶A enq returns¶B deq: x
        H: A q.enq(x), B q.deq(), A q:void, B q:x
        A q.enq(x); B q.deq(), A q:void; B q:x
        A q.enq(x) B q.deq() A q:void B q:x
        - A q.enq(x)¶* B q.deq()¶+ A q:void¶– B q:x
        1. A q.enq(x)¶2) B q.deq()¶(3) A: void¶[4] B q:x
        1 q enq(x) A¶2: B q.deq()¶3 <q:void A>¶4 B: x
        t1: A q.enq(x)¶t2: B q.deq()¶t3: A: void¶t4: B: x
        (a) A – q.enq(x)¶(b) B – q.deq()¶(c) A – ok¶(d) B – x
        > 1. **A**: `q.enq(x)`¶> 1. **B**: `q.deq()`¶> 1. *A*: `void`¶> 1. `B q:x`
        | # | Thread | Event |¶|---|:-:|---|¶| 1 | A | q.enq(x) |¶| #2 | B | q.deq() |¶| 3 | A | q:void |¶| 4 | B | x |
        $\\langle q.\\texttt{enq}(x)\\ A \\rangle$ \\\\¶\\(\\left\\langle q.\\mathit{deq}()\\; B\\right\\rangle\\) % B¶$\\langle q{:}\\text{void}~A\\rangle \\cdot \\langle q:x\\,B\\rangle$
        \\begin{tabular}{l|l}¶Thread & Event \\\\ \\hline¶A & q.enq($x$) \\\\¶B & q.deq() \\\\ A & q:void \\\\[2pt]¶B & q:$x$¶\\end{tabular}
        \\begin{itemize}¶\\item \\texttt{A q.enq(x)}¶\\item[B:] {\\tt q.deq()}¶\\item \\verb|A q:void|¶\\item B $\\to$ \\textbf{\\texttt{x}}¶\\end{itemize}
        """
        .lines()
        .toList();
  }

  @ParameterizedTest
  @MethodSource("overlapping")
  void readsEventsApart(String text) {
    assertThat(parse(text)).isEqualTo(parse("A q.enq(x)¶B q.deq()¶A q:void¶B q:x"));
  }

  static List<String> whole() {
    return """
        A q.enq(-1) -> ok¶B q.deq() -> -1¶B q.deq() -> empty
        A: q.enq(-1) → void¶B: q.deq() => -1¶B: q.deq() throws EmptyException
        A q.enq(-1) returns¶B q.deq() returns -1¶B q.deq() = Empty()
        A q.enq(-1): void; B q.deq(): -1; B q.deq(): empty
        q enq(-1)/Ok() A¶q deq()/Ok(-1) B¶q deq() / Empty() B
        <q.enq(-1):void A> <q.deq():-1 B> <q.deq():empty B>
        q enq(-1) A q Ok() A¶q deq() B q Ok(-1) B¶q deq() B¶q Empty() B
        A q.enq(-1)¶A q:void¶B q.deq() --> -1¶B deq() == empty
        """
        .lines()
        .toList();
  }

  @ParameterizedTest
  @MethodSource("whole")
  void readsACallWithItsResultAsTwoEventsInARow(String text) {
    assertThat(parse(text))
        .isEqualTo(parse("A q.enq(-1)¶A q:void¶B q.deq()¶B q:-1¶B q.deq()¶B q:empty"));
  }

  static List<String> others() {
    return """
        A write(1) (pending)¶B read() -> 1        ≡ A o.write(1)¶B o.read()¶B o:1
        s Empty() A¶s Ok(true) A                  ≡ A s.Empty()¶A s:true
        q Enq(x) A                                ≡ A q.Enq(x)
        q Enq(1) 1¶q Ok() 1¶q Deq() 2             ≡ 1 q.Enq(1)¶1 q:void¶2 q.Deq()
        2: r.read()¶1: r.read()¶2: 5¶1: 6         ≡ 2 r.read()¶1 r.read()¶2 r:5¶1 r:6
        $P_{1}$: $r$.write($v_1$)¶$P_1$: ok       ≡ P_1 r.write(v_1)¶P_1 r:void
        - A r.write("$a -> *b* & #c") -> ok       ≡ A r.write("$a -> *b* & #c")¶A r:void
        A q.deq() -> pear¶B q.enq(pear) -> ok     ≡ A q.deq()¶A q:pear¶B q.enq(pear)¶B q:void
        A s.scan() -> [1, $\\bot$]                ≡ A s.scan()¶A s:[1, nil]
        A r.read() (pending) // returns 1         ≡ A r.read()
        """
        .lines()
        .toList();
  }

  @ParameterizedTest
  @MethodSource("others")
  void meansTheSameAsTheExactNotation(String row) {
    String[] sides = row.split("≡", -1);
    assertThat(parse(sides[0])).isEqualTo(parse(sides[1]));
  }

  @Test
  void theExactNotationHasNoMarkup() {
    History history = parse("- q.enq($x)¶# B q.deq()¶- q:returns");
    assertThat(history.threads()).containsExactly("-");
    assertThat(history.calls()).containsExactly(new Call(0, "q", Op.enq("$x"), "returns", 0, 1));
  }

  @Test
  void callsKeepTheirLines() {
    History history = parse("H:¶¶- A r.write(1) -> ok¶- B r.read()¶- B: 1");
    assertThat(history.lineOf(history.calls().get(1))).hasValue(4);
    assertThat(history.lineAt(3)).hasValue(5);
  }

  static List<String> refused() {
    return """
        A: |--write(1)--|¶B:    |--read(0)--|           ≡ 1: This looks like an interval diagram
        A [---- q.enq(1) ----]                          ≡ 1: This looks like an interval diagram
        write(1)¶A ├──────┤                             ≡ 2: This looks like an interval diagram
        A: write(1) -> ok¶   |------|¶B: read() -> 0    ≡ 2: This looks like an interval diagram
        A: [ write(1) ]                                 ≡ 1: This looks like an interval diagram
        A write(1) [0, 5]                               ≡ 1: This looks like an interval diagram
        A: write(1) -> ok¶B:       read() -> 0          ≡ 2: This looks like an interval diagram
        A: write(1) -> ok; read() -> 2¶B: read() -> 0   ≡ 1: This is ambiguous: a list of one thread's
        A r.write(1)¶B r.read() -> 0                    ≡ 1: This is ambiguous: write(1) may have returned
        A: lock()¶B: lock()                             ≡ 1: This is ambiguous: lock() may have returned
        r.read() 5                                      ≡ 1: This is ambiguous: 5 may be the thread
        s.contains(1) true                              ≡ 1: This is ambiguous: true may be the thread
        q.enq(x) A¶q:void A¶q.deq() y                   ≡ 3: This is ambiguous: y may be the thread
        A q.enq(1) -> ok¶B Q.deq() -> empty             ≡ 2: This is ambiguous: q and Q may be one
        A write(1) -> ok, A read() -> 2¶B write(2) -> ok ≡ 1: This is ambiguous: a list of one thread's
        P1: W(x)1¶P2: R(x)0                             ≡ 1: This is ambiguous: a list of one thread's
        A write(1) -> ok [0, 5]                         ≡ 1: This looks like an interval diagram
        B r.read() // B returns 7                       ≡ 1: This is ambiguous: read() has a result only
        B r.read() # result: 7                          ≡ 1: This is ambiguous: read() has a result only
        A read() 5                                      ≡ 1: This is ambiguous: 5 may be the thread
        A q.enq(x) -> ok¶B deq() y                      ≡ 2: This is ambiguous: y may be the thread
        A read() -> 1 stale                             ≡ 1: This is ambiguous: stale may be the thread
        A: q.enq(1)¶A: deq                              ≡ 2: This is ambiguous: deq may be a value
        A q.deq()¶A q                                   ≡ 2: This is ambiguous: q may be a value
        A q.deq() returns nothing                       ≡ 1: This is ambiguous: nothing may be a value
        q Enq(x) A¶q Ok() A¶q Empty() B                 ≡ 3: This is ambiguous: Empty() may be a call
        A r.read() // returns 7                         ≡ 1: This is ambiguous: read() has a result only
        A r.read()¶#2 B r.read()                        ≡ 2: This is ambiguous: it may be a numbered call
        A r.write(1) -> ok // B r.read() -> 7           ≡ 1: This is ambiguous: after //
        A x.write(1) -> ok¶B y.read() -> 0¶C read() -> 0 ≡ 3: This is ambiguous: this call names no object
        A q.deq()¶q r.read()¶q: 1                       ≡ 3: This is ambiguous: q is both
        q Enq(x) A  q Enq(y) B¶q Ok() A  q Ok() B       ≡ 1: This is ambiguous: events side by side
        5 A write(1) -> ok¶3 B read() -> 0              ≡ 2: This is ambiguous: number 3 follows
        a) <q.deq() A><q:1 A><q.deq() A>¶b) <q.deq() B><q:1 B><q.deq() B> ≡ 2: This is ambiguous: each numbered
        1 A.read()¶- A r.read()¶1: A: 5                 ≡ 3: This is ambiguous: it may be a response to A, or
        H1:¶A q.deq()¶H2:¶B q.deq()                     ≡ 3: This seems to start a second history
        A q.deq()¶---¶B q.deq()                         ≡ 2: This rule may start a second history
        Initially r = 5¶A r.read() -> 5                 ≡ 1: An initial value is no part of a history
        x = 5¶A x.read() -> 5                           ≡ 1: An initial value is no part of a history
        q Enq(x) A¶q Ok() B                             ≡ 2: This response has no call: thread B
        q Enq(x) A¶p Ok() A                             ≡ 2: This response from p has no call
        q Enq(x) A¶q Deq() A                            ≡ 2: A calls Deq(), but its Enq(x) of line 1
        - A q.enq(1)¶- \\sout{B q.deq()}                ≡ 2: '\\sout' is no name or value
        - A q.enq(1)¶% B q.deq()                        ≡ 2: A comment starts with #
        - A s.scan()¶[9]                                ≡ 2: There is a number with no event
        A q.deq()¶The end                               ≡ 2: There is text that is no event
        - A q.enq(1)¶... and 3 more calls               ≡ 2: Expected
        A r.read()¶A r:7¶0 :invoke :read nil            ≡ 1: This may be an entry
        """
        .lines()
        .toList();
  }

  @ParameterizedTest
  @MethodSource("refused")
  void neitherGuessesNorSkips(String row) {
    String[] sides = row.split("≡", -1);
    assertThatThrownBy(() -> parse(sides[0]))
        .isInstanceOf(HistoryFormatException.class)
        .hasMessageStartingWith("Line " + sides[1].strip());
  }
}
