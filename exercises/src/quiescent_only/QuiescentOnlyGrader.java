package quiescent_only;

import interleave.check.Consistency;
import interleave.check.Spec;
import interleave.check.Specs;
import interleave.grader.Grader;
import interleave.grader.Points;
import interleave.history.Call;
import interleave.history.History;
import interleave.history.Thrown;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

class QuiescentOnlyGrader extends Grader {
  @Test
  @Points(4)
  void counter() {
    History history = history("counter");
    require(
        history.calls().stream()
            .allMatch(call -> call.op().method().equalsIgnoreCase("getAndIncrement")),
        "The counter's only method is getAndIncrement().");
    List<Call> calls =
        history.calls().stream().sorted(Comparator.comparingLong(Call::end)).toList();
    require(
        calls.size() >= 5, "The counter needs at least five calls, and has " + calls.size() + ".");
    for (int i = 0; i < calls.size(); i++) {
      Call call = calls.get(i);
      if (i > 0 && count(call) >= count(calls.get(i - 1))) {
        throw refuted(
            "Each response must be lower than the last, but "
                + call.result()
                + " follows "
                + calls.get(i - 1).result()
                + ".",
            history);
      }
      long others = calls.stream().filter(call::overlaps).count() - 1;
      if (others > 2) {
        throw refuted(
            "The call that returns "
                + call.result()
                + " overlaps "
                + others
                + " others. It may overlap two.",
            history);
      }
    }
    quiescentOnly(history, Specs.counter());
  }

  @Test
  @Points(6)
  void stack() {
    History history = history("stack");
    List<Call> pushes = callsOf(history, "push");
    List<Call> pops = callsOf(history, "pop");
    require(
        pushes.size() + pops.size() == history.calls().size(),
        "The stack's only methods are push and pop.");
    require(
        threads(pushes) == 1 && threads(pops) == 1 && threads(history.calls()) == 2,
        "One thread must make all the pushes, and another all the pops.");
    require(
        pushes.stream().map(call -> call.op().args()).distinct().count() == pushes.size(),
        "No item may be pushed twice.");
    require(
        pops.stream().noneMatch(call -> call.result() instanceof Thrown),
        "Every pop must return an item.");
    quiescentOnly(history, Specs.stack());
  }

  private static void quiescentOnly(History history, Spec<?> spec) {
    agrees(
        "Your history must be quiescently consistent",
        true,
        Consistency.QUIESCENT.check(history, spec));
    agrees(
        "Your history must not be sequentially consistent",
        false,
        Consistency.SEQUENTIAL.check(history, spec));
  }

  private History history(String method) {
    String text = ask(method);
    History history = History.parse(text);
    require(history.calls().size() <= 12, method + "() has more than 12 calls.");
    if (!history.pending().isEmpty()) {
      throw refuted(
          "Every call needs a response, but " + history.pending().get(0).op() + " has none.",
          history);
    }
    require(history.objects().size() == 1, "Use one object, not " + history.objects() + ".");
    return history;
  }

  private static List<Call> callsOf(History history, String method) {
    return history.calls().stream()
        .filter(call -> call.op().method().equalsIgnoreCase(method))
        .toList();
  }

  private static int count(Call call) {
    if (call.result() instanceof Integer count) {
      return count;
    }
    throw refuted("getAndIncrement() returns a count, not " + call.result() + ".", null);
  }

  private static long threads(List<Call> calls) {
    return calls.stream().map(Call::thread).distinct().count();
  }
}
