package interleave.check;

import interleave.history.Call;
import interleave.history.History;
import java.util.List;

/** Short typed histories for tests. */
final class Typed {
  private Typed() {}

  /** The history of these events, which are separated by semicolons. */
  static History history(String events) {
    return History.parse(events.replace(';', '\n'));
  }

  static List<String> labels(List<Call> calls) {
    return calls.stream().map(Call::label).toList();
  }
}
