package interleave;

import interleave.history.Op;
import interleave.memory.MisuseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The short notation for what threads do: {@code r r|w1}, or {@code push(1) pop()|pop()}. A slash
 * also splits threads, since no shell takes it for a pipe.
 */
final class Script {
  private static final Map<String, String> BARE = Map.of("r", "read", "s", "scan", "d", "deq");
  private static final Map<String, String> VALUED = Map.of("w", "write", "u", "update", "e", "enq");
  private static final Map<String, List<Op>> PAIRS =
      Map.of(
          "L", List.of(Op.lock(), Op.unlock()),
          "R", List.of(Op.op("readLock"), Op.op("readUnlock")),
          "W", List.of(Op.op("writeLock"), Op.op("writeUnlock")));
  private static final String IDLE = "-";
  private static final Pattern CALL =
      Pattern.compile("(?U)\\s*(?:([\\w$]+)\\(|([wue])(-?[0-9]+)\\b|([rsdLRW])\\b)");
  private static final Pattern SPACE = Pattern.compile("(?U)\\s*");

  private final String script;
  private final Map<String, Object> known = new HashMap<>();
  private int at;

  private Script(String script) {
    this.script = script;
  }

  /**
   * An argument that has no notation, such as a record, is found by its text among {@code known}.
   */
  static List<List<Op>> parse(String script, List<List<Op>> known) {
    Script parser = new Script(script);
    known.stream()
        .flatMap(List::stream)
        .flatMap(op -> op.args().stream())
        .filter(Objects::nonNull)
        .forEach(parser::remember);
    List<List<Op>> threads = new ArrayList<>();
    do {
      threads.add(parser.thread(threads.size()));
    } while (parser.skip("|") || parser.skip("/"));
    return List.copyOf(threads);
  }

  private void remember(Object argument) {
    known.put(print(argument), argument);
  }

  private List<Op> thread(int id) {
    List<Op> ops = new ArrayList<>();
    boolean idle = skip(IDLE);
    for (Matcher call = CALL.matcher(script);
        !idle && call.region(at, script.length()).lookingAt(); ) {
      at = call.end();
      if (call.group(1) != null) {
        ops.add(Op.op(call.group(1), values(")").toArray()));
      } else if (call.group(2) != null) {
        ops.add(Op.op(VALUED.getOrDefault(call.group(2), ""), plain(call.group(3))));
      } else if (PAIRS.containsKey(call.group(4))) {
        ops.addAll(PAIRS.get(call.group(4)));
      } else {
        ops.add(Op.op(BARE.getOrDefault(call.group(4), "")));
      }
    }
    skip("");
    if (at < script.length() && "|/".indexOf(script.charAt(at)) < 0) {
      throw bad("\"" + script.substring(at).split("(?U)[\\s|/]", -1)[0] + "\" is not a call");
    } else if (ops.isEmpty() && !idle) {
      throw bad("thread " + id + " has no calls");
    }
    return List.copyOf(ops);
  }

  /** Passes over spaces, and over the text if that comes next. */
  private boolean skip(String text) {
    Matcher space = SPACE.matcher(script).region(at, script.length());
    at = space.lookingAt() ? space.end() : at;
    boolean found = script.startsWith(text, at);
    at += found ? text.length() : 0;
    return found;
  }

  private List<@Nullable Object> values(String close) {
    List<@Nullable Object> values = new ArrayList<>();
    if (skip(close)) {
      return values;
    }
    do {
      values.add(value());
    } while (skip(","));
    if (!skip(close)) {
      throw bad("a \"" + close + "\" is missing");
    }
    return values;
  }

  private @Nullable Object value() {
    skip("");
    String own =
        known.keySet().stream()
            .filter(this::comesNext)
            .max(Comparator.comparingInt(String::length))
            .orElse(null);
    if (own != null) {
      at += own.length();
      return known.get(own);
    } else if (skip("[")) {
      return Collections.unmodifiableList(values("]"));
    } else if (skip("\"")) {
      return quoted('"');
    } else if (skip("'")) {
      String text = quoted('\'');
      return text.length() == 1 ? (Object) text.charAt(0) : text;
    }
    int from = at;
    while (at < script.length() && ",)]|".indexOf(script.charAt(at)) < 0) {
      at++;
    }
    return plain(script.substring(from, at).replaceAll("(?U)\\s+$", ""));
  }

  private boolean comesNext(String text) {
    return script.startsWith(text, at)
        && script.substring(at + text.length()).matches("(?sU)\\s*[,)\\]].*");
  }

  private String quoted(char quote) {
    StringBuilder text = new StringBuilder();
    for (; at < script.length() && script.charAt(at) != quote; at++) {
      at += script.charAt(at) == '\\' && at + 1 < script.length() ? 1 : 0;
      text.append(script.charAt(at));
    }
    if (at++ == script.length()) {
      throw bad("a " + quote + " is missing");
    }
    return text.toString();
  }

  private @Nullable Object plain(String text) {
    try {
      return switch (text) {
        case "true", "false" -> Boolean.valueOf(text);
        case "nil", "null" -> null;
        default ->
            text.endsWith("L")
                ? (Object) Long.valueOf(text.substring(0, text.length() - 1))
                : text.contains(".")
                    ? (Object) Double.valueOf(text)
                    : (Object) Integer.valueOf(text);
      };
    } catch (NumberFormatException e) {
      throw bad("\"" + text + "\" is not an int, true or false, nor text in quotes");
    }
  }

  private MisuseException bad(String cause) {
    return new MisuseException(
        ("In the script \"%s\", %s. Split threads with | or / and calls with spaces: r read, wN write,"
                + " s scan, uN update, eN enq, d deq, L lock and unlock, R and W the same for a reader and a writer,"
                + " - no calls, or any method as name(1).")
            .formatted(script, cause));
  }

  static String print(List<List<Op>> threads) {
    return threads.stream().map(Script::printThread).collect(Collectors.joining("|"));
  }

  private static String printThread(List<Op> ops) {
    StringJoiner text = new StringJoiner(" ").setEmptyValue(IDLE);
    for (int i = 0; i < ops.size(); i++) {
      List<Op> two = ops.subList(i, Math.min(i + 2, ops.size()));
      Optional<String> pair =
          PAIRS.keySet().stream().filter(letter -> two.equals(PAIRS.get(letter))).findAny();
      text.add(pair.orElse(print(ops.get(i))));
      i += pair.isPresent() ? 1 : 0;
    }
    return text.toString();
  }

  private static String print(Op op) {
    String letter = op.method().isEmpty() ? "" : op.method().substring(0, 1);
    if (op.args().isEmpty() && op.method().equals(BARE.get(letter))) {
      return letter;
    }
    boolean valued = op.args().size() == 1 && op.arg() instanceof Integer;
    return valued && op.method().equals(VALUED.get(letter))
        ? letter + op.arg()
        : op.method() + print(op.args(), "(", ")");
  }

  private static String print(List<?> values, String open, String close) {
    return values.stream().map(Script::print).collect(Collectors.joining(", ", open, close));
  }

  private static String print(@Nullable Object value) {
    if (value instanceof String || value instanceof Character) {
      String quote = value instanceof String ? "\"" : "'";
      return quote + value.toString().replace("\\", "\\\\").replace(quote, "\\" + quote) + quote;
    } else if (value instanceof List<?> list) {
      return print(list, "[", "]");
    }
    return value == null ? "nil" : value instanceof Long ? value + "L" : value.toString();
  }
}
