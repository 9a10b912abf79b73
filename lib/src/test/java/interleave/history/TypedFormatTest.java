package interleave.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedFormatTest {
  private static final History CLEAN =
      History.of(
          List.of("A", "B"),
          List.of(
              new Call(0, "q", Op.enq(-1), Call.VOID, 0, 2),
              new Call(1, "q", Op.deq(), Thrown.EMPTY, 1, 3)));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A q.enq(-1)\nB q.deq()\nA q:void\nB q:empty",
        "<q.enq(-1) A>\r\n<q.deq() B>\r\n<q:void A>\r\n<q:empty B>\r\n",
        "⟨q.enq(−1) A⟩\r〈q.deq() B〉\r‹q : Ok() A›\r⟨q:EmptyException() B⟩",
        "<q.enq(-1) A> <q.deq() B>, <A q:void> <B q:empty>",
        "```text\nq.enq(-1) A\nq.deq() B\nq:void A\nq:empty B\n```",
        "\uFEFF# title\n\n\u00A0A\u00A0q.enq( –1 ) # first\nB q.deq()\nA q:void\nB q:empty",
        "A q.enq(-1)\n\tB  q . deq ( )\nA q: Void\nB q:EMPTY \n",
        "Ａ　ｑ．ｅｎｑ（－１）\nB q.deq（）\nA q：void\nB q：empty",
        "A\u200B q.en\u00ADq(-1)\u200E\u000BB q.deq()\u2028A q:OK\nB q:throws EmptyException\u001A",
        "• A: q.enq(-1);\n• B: q.deq();\n• A: q:void\n• B: q:empty // none",
      })
  void pastedTextReadsAsTheCleanOne(String text) {
    assertThat(History.parse(text)).isEqualTo(CLEAN);
  }

  @Test
  void readsValues() {
    String args =
        "7, 3000000000, 99999999999999999999, 1.5, ٣, nil, NULL, True, x, “a, #b”, ‘void’, [1, ["
            + " ]]";
    Call call = History.parse("A x.f(" + args + ")\nA x:Ok([1, 0])").calls().get(0);
    assertThat(call.op().args())
        .containsExactly(
            7,
            3_000_000_000L,
            new BigInteger("99999999999999999999"),
            1.5,
            3,
            null,
            null,
            true,
            "x",
            "a, #b",
            "void",
            List.of(1, List.of()));
    assertThat(call.result()).isEqualTo(List.of(1, 0));
  }

  @Test
  void namesMayBeInAnyScriptAndEitherNormalForm() {
    History history =
        History.parse("线程 r.read()\nZoe\u0308 r.read()\nराम r.read()\nZoë r:0\n线程 r:0");
    assertThat(history.threads()).containsExactly("Zoë", "राम", "线程");
    assertThat(history.pending()).hasSize(1);
  }

  @Test
  void idsDoNotDependOnWhoCallsFirst() {
    assertThat(History.parse("C s.scan()\nA s.scan()").threads()).containsExactly("A", "B", "C");
    assertThat(History.parse("P10 s.scan()\nP2 s.scan()").threads()).containsExactly("P2", "P10");
    assertThat(History.parse("threads = W, R\nR s.scan()").threads()).containsExactly("W", "R");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          A q.enq(1)/A q.enq(2)     | Line 2: A calls enq(2), but its enq(1) of line 1
          A q.enq(1)/B q:void       | Line 2: This response has no call: thread B
          A q.enq(1)/A p:void       | Line 2: This response from p has no call
          /# nothing/               | Line 2: There are no events
          A q.enq(1                 | Line 1: Expected ',' or ')' but found the end of the line
          A q.enq(1 2)              | Line 1: Expected ',' or ')' but found '2'
          q.enq(1)                  | Line 1: Expected a thread's name
          A q.enq(1) B              | Line 1: Expected the end of the line but found 'B'
          <q.enq(1) A               | Line 1: Expected '>'
          A q.deq()/A q:            | Line 2: Expected a value
          A q.deq()/A q:1,000       | Line 2: Expected the end of the line
          A q.enq(1O)               | Line 1: '1O' is not a number
          A q.enq(empty)            | Line 1: 'empty' is a kind of response
          A q.enq("x)               | Line 1: A quotation mark is never closed
          ?q.enq(1) A?              | Line 1: There is a '?'
          threads = A/B q.deq()     | Line 2: Thread B is not in the list
          A q.deq()/threads = A     | Line 2: The list of threads must come once
          """)
  void namesTheLineAndTheCause(String text, String message) {
    assertThatThrownBy(() -> History.parse(text.replace('/', '\n')))
        .isInstanceOf(HistoryFormatException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void printsWhatItParses() {
    Random random = new Random(1);
    for (int i = 0; i < 1000; i++) {
      Op op = Op.op(word(random), word(random), Arrays.asList(1, null, 2.5e-9, word(random)));
      Object result = random.nextBoolean() ? word(random) : new Thrown("X" + word(random));
      Call call = new Call(1, word(random), op, result, 0, 1);
      History history = History.of(List.of("idle" + word(random), word(random)), List.of(call));
      assertThat(History.parse(history.toString())).isEqualTo(history);
    }
  }

  private static String word(Random random) {
    String[] pieces =
        "a|A|1|-|.| |\n|\"|'|“|\\|#|//|:|<|[0]|é|e\u0308|Ａ|\u00A0|\u200B|😀|\uD83D|void|nil|threads"
            .split("\\|", -1);
    StringBuilder word = new StringBuilder();
    for (int n = random.nextInt(4); n > 0; n--) {
      word.append(pieces[random.nextInt(pieces.length)]);
    }
    return word.toString();
  }
}
