package interleave.history;

import interleave.history.Tokens.Kind;
import interleave.history.Tokens.Mismatch;
import interleave.history.Tokens.Token;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The arguments and results of the typed format. */
final class TypedValues {
  private static final Pattern WHOLE = Pattern.compile("[-+]?\\p{Nd}+");
  private static final Pattern DECIMAL = Pattern.compile("[-+]?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
  private static final Set<String> VOID = Set.of("void", "ok");
  private static final Set<String> NIL = Set.of("nil", "null", "⊥");

  private TypedValues() {}

  /** What follows the colon of a response: a value, {@link Call#VOID} or a {@link Thrown}. */
  static @Nullable Object result(Tokens line) {
    Token first = line.peek(0);
    if (first.kind() != Kind.WORD || !isOutcome(first.text())) {
      return value(line, 0);
    }
    String word = line.text("a result").text();
    String lower = word.toLowerCase(Locale.ROOT);
    if (lower.equals("throws")) {
      return thrown(line.text("an exception's name").text(), line);
    }
    if (!VOID.contains(lower)) {
      return thrown(word, line);
    }
    if (!line.accept("(") || line.accept(")")) {
      return Call.VOID;
    }
    Object value = value(line, 0);
    line.expect(")");
    return value;
  }

  /** Values separated by commas, up to and including the {@code close} mark. */
  static List<@Nullable Object> list(Tokens line, String close, int depth) {
    if (depth > Limits.DEPTH) {
      throw new Mismatch("Lists are nested more than " + Limits.DEPTH + " deep");
    }
    if (line.accept(close)) {
      return List.of();
    }
    List<@Nullable Object> values = new ArrayList<>(2);
    do {
      values.add(value(line, depth));
    } while (line.accept(","));
    if (!line.accept(close)) {
      throw line.expected("',' or '" + close + "'");
    }
    return Collections.unmodifiableList(values);
  }

  /** Whether this word, unquoted, would be read as something other than a string. */
  static boolean isReserved(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return isOutcome(word) || NIL.contains(lower) || lower.equals("true") || lower.equals("false");
  }

  /** An Integer if it fits, else a Long, else the number itself. */
  static Object narrow(BigInteger number) {
    if (number.bitLength() < Integer.SIZE) {
      return number.intValue();
    }
    return number.bitLength() < Long.SIZE ? (Object) number.longValue() : number;
  }

  /** Whether this word says how a call ended, as {@code Ok} and {@code empty} do. */
  static boolean isOutcome(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "void", "ok", "empty", "full", "throws" -> true;
      default -> word.endsWith("Exception");
    };
  }

  private static Thrown thrown(String name, Tokens line) {
    if (line.accept("(")) {
      line.expect(")");
    }
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "empty", "emptyexception" -> Thrown.EMPTY;
      case "full", "fullexception" -> Thrown.FULL;
      default -> new Thrown(name);
    };
  }

  private static @Nullable Object value(Tokens line, int depth) {
    if (line.accept("[")) {
      return list(line, "]", depth + 1);
    }
    Token token = line.text("a value");
    String word = token.text();
    if (token.kind() == Kind.QUOTED) {
      return word;
    }
    if (Character.isDigit(word.charAt(0)) || "+-".indexOf(word.charAt(0)) >= 0) {
      return number(word);
    }
    if (isOutcome(word)) {
      throw new Mismatch(
          "'%s' is a kind of response (to use it as a value, put it in quotes)"
              .formatted(Input.excerpt(word)));
    }
    String lower = word.toLowerCase(Locale.ROOT);
    if (lower.equals("true") || lower.equals("false")) {
      return Boolean.valueOf(lower);
    }
    return NIL.contains(lower) ? null : word;
  }

  private static Object number(String word) {
    if (word.length() > Limits.DIGITS) {
      throw new Mismatch("A number has more than " + Limits.DIGITS + " digits");
    }
    if (WHOLE.matcher(word).matches()) {
      return narrow(new BigInteger(word));
    }
    if (DECIMAL.matcher(word).matches()) {
      return Double.valueOf(word);
    }
    throw new Mismatch(
        "'%s' is not a number (if it is text, put it in quotes)".formatted(Input.excerpt(word)));
  }
}
