package sequential_does_not_compose;

import interleave.check.Consistency;
import interleave.check.Specs;
import interleave.grader.Grader;
import interleave.grader.Points;
import interleave.history.Call;
import interleave.history.History;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

class SequentialDoesNotComposeGrader extends Grader {
  @Test
  @Points(4)
  @DisplayName("Any such history")
  void any() {
    doesNotCompose(history("any"));
  }

  @Test
  @Points(3)
  @DisplayName("No read returns 0")
  void noZeros() {
    History history = history("noZeros");
    require(
        history.calls().stream()
            .noneMatch(call -> call.result() instanceof Number n && n.doubleValue() == 0),
        "In noZeros(), no read may return 0.");
    doesNotCompose(history);
  }

  @Test
  @Points(3)
  @DisplayName("A writer makes no other call")
  void loneWrites() {
    History history = history("loneWrites");
    for (Call call : history.calls()) {
      String thread = history.threads().get(call.thread());
      require(
          call.op().method().equalsIgnoreCase("read")
              || history.byThread(thread).calls().size() == 1,
          "In loneWrites(), " + thread + " writes, so it may make no other call.");
    }
    doesNotCompose(history);
  }

  private static void doesNotCompose(History history) {
    for (String name : history.objects()) {
      agrees(
          "The calls on " + name + " alone must be sequentially consistent",
          true,
          Consistency.SEQUENTIAL.check(history.byObject(name), Specs.register(0)));
    }
    agrees(
        "The whole history must not be sequentially consistent",
        false,
        Consistency.SEQUENTIAL.check(history, Specs.register(0)));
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
    require(
        history.objects().size() == 2,
        "Use two registers, x and y, not " + history.objects() + ".");
    require(
        history.calls().stream().allMatch(call -> call.op().method().matches("(?i)read|write")),
        "Use only read and write.");
    for (Call call : history.calls()) {
      require(
          call.op().args().stream().allMatch(SequentialDoesNotComposeGrader::isInteger),
          "The registers hold integers, so there can be no " + call.op() + ".");
    }
    return history;
  }

  private static boolean isInteger(@Nullable Object value) {
    return value instanceof Integer || value instanceof Long || value instanceof BigInteger;
  }
}
