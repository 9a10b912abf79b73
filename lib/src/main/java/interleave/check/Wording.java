package interleave.check;

import interleave.history.Call;
import interleave.history.History;
import interleave.history.Thrown;
import interleave.internal.Names;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How sentences name the calls of a history. They name objects only where there are several. */
final class Wording {
  private final History history;
  private final boolean severalObjects;

  Wording(History history) {
    this.history = history;
    severalObjects = history.calls().stream().map(Call::object).distinct().limit(2).count() > 1;
  }

  /** "A". */
  String thread(int id) {
    return id < history.threads().size() ? history.threads().get(id) : Names.thread(id);
  }

  /** "A's write(1)", "B's read". */
  String call(Call call) {
    return owner(call, "") + bare(call);
  }

  /** The same, but "B's earlier read" if the sentence has already named a call like it. */
  String callBefore(Call call, Call named) {
    return owner(call, call(call).equals(call(named)) ? "earlier " : "") + bare(call);
  }

  /** "B's read() → 0". */
  String labelled(Call call) {
    return owner(call, "") + call.label();
  }

  /** "A's enq(1) and B's deq() → 2". */
  String listed(List<Call> calls) {
    return Names.and(calls.stream().map(this::labelled).toList());
  }

  /** "B's read returned 0", "B's deq answered empty", "A's lock returned". */
  String ended(Call call) {
    return call(call) + " " + ending(call.result());
  }

  static String ending(@Nullable Object result) {
    if (result instanceof Thrown thrown) {
      boolean answer = thrown.equals(Thrown.EMPTY) || thrown.equals(Thrown.FULL);
      return (answer ? "answered " : "threw ") + thrown;
    }
    return Call.VOID.equals(result) ? "returned" : "returned " + Values.show(result);
  }

  /** "1 call", "1,200 calls". */
  static String count(int n, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", n, noun, n == 1 ? "" : "s");
  }

  private String owner(Call call, String adjective) {
    return thread(call.thread()) + "'s " + adjective + (severalObjects ? call.object() + "." : "");
  }

  private static String bare(Call call) {
    return call.op().args().isEmpty() ? call.op().method() : call.op().toString();
  }
}
