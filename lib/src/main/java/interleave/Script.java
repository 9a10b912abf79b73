package interleave;

import interleave.history.Op;
import interleave.memory.MisuseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The short notation for what threads do: {@code r r|w1}, or {@code push(1) pop()|pop()}. */
final class Script {
  private static final Map<String, String> BARE = Map.of("r", "read", "s", "scan", "d", "deq");
  private static final Map<String, String> VALUED = Map.of("w", "write", "u", "update", "e", "enq");
  private static final Pattern CALL =
      Pattern.compile("(?U)\\G\\s*(?:(\\w+)\\(([^()]*)\\)|([wue])(-?[0-9]+)\\b|([rsdL])\\b)");

  private Script() {}

  static List<List<Op>> parse(String script) {
    List<List<Op>> threads = new ArrayList<>();
    for (String thread : script.split("\\|", -1)) {
      List<Op> ops = new ArrayList<>();
      Matcher call = CALL.matcher(thread);
      int end = 0;
      while (call.find()) {
        ops.addAll(ops(call, script));
        end = call.end();
      }
      String rest = thread.substring(end).replaceAll("(?U)\\s+", " ").strip();
      if (!rest.isEmpty()) {
        throw bad(script, "\"" + rest.split(" ", -1)[0] + "\" is not a call");
      }
      if (ops.isEmpty()) {
        throw bad(script, "thread " + threads.size() + " has no calls");
      }
      threads.add(List.copyOf(ops));
    }
    return List.copyOf(threads);
  }

  private static List<Op> ops(Matcher call, String script) {
    if (call.group(1) != null) {
      List<Object> args = new ArrayList<>();
      for (String arg : call.group(2).isBlank() ? new String[0] : call.group(2).split(",", -1)) {
        args.add(value(arg.strip(), script));
      }
      return List.of(Op.op(call.group(1), args.toArray()));
    }
    if (call.group(3) != null) {
      return List.of(Op.op(VALUED.getOrDefault(call.group(3), ""), value(call.group(4), script)));
    }
    String letter = call.group(5);
    return letter.equals("L")
        ? List.of(Op.lock(), Op.unlock())
        : List.of(Op.op(BARE.getOrDefault(letter, "")));
  }

  private static Object value(String text, String script) {
    if (text.equals("true") || text.equals("false")) {
      return Boolean.valueOf(text);
    }
    try {
      return Integer.valueOf(text);
    } catch (NumberFormatException e) {
      throw bad(script, "\"" + text + "\" is not an int, true or false");
    }
  }

  private static MisuseException bad(String script, String cause) {
    return new MisuseException(
        ("In the script \"%s\", %s. Split threads with | and calls with spaces: r read, wN write,"
                + " s scan, uN update, eN enq, d deq, L lock and unlock, or any method as name(1).")
            .formatted(script, cause));
  }

  static String print(List<List<Op>> threads) {
    return threads.stream()
        .map(ops -> ops.stream().map(Script::print).collect(Collectors.joining(" ")))
        .collect(Collectors.joining("|"))
        .replaceAll("\\block\\(\\) unlock\\(\\)", "L");
  }

  private static String print(Op op) {
    String letter = op.method().isEmpty() ? "" : op.method().substring(0, 1);
    if (op.args().isEmpty() && op.method().equals(BARE.get(letter))) {
      return letter;
    }
    boolean valued = op.args().size() == 1 && op.arg() instanceof Integer;
    return valued && op.method().equals(VALUED.get(letter)) ? letter + op.arg() : op.toString();
  }
}
