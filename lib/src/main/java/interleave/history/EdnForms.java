package interleave.history;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import us.bpsm.edn.EdnException;
import us.bpsm.edn.Keyword;
import us.bpsm.edn.Symbol;
import us.bpsm.edn.Tag;
import us.bpsm.edn.parser.Parseable;
import us.bpsm.edn.parser.Scanner;
import us.bpsm.edn.parser.Scanners;
import us.bpsm.edn.parser.Token;

/**
 * EDN values from edn-java's scanner. Its parser is left out because it recurses without limit and
 * reads a whole history as one form, with no lines. Tags are dropped; keywords become strings such
 * as {@code ":read"}.
 */
final class EdnForms {
  private final Scanner scanner = Scanners.newScanner();
  private final Characters characters;
  private final Function<String, HistoryFormatException> error;

  /** Whether the scanner is inside Clojure's {@code #object[...]}, whose address is not EDN. */
  private boolean inObject;

  EdnForms(IntSupplier source, Function<String, HistoryFormatException> error) {
    this.characters = new Characters(source);
    this.error = error;
  }

  /** The first token of a new top-level entry. */
  Object begin() {
    characters.count = 0;
    return next(0);
  }

  /** The value that starts with this token. */
  @Nullable Object form(Object token) {
    return form(token, 0);
  }

  private @Nullable Object form(Object token, int depth) {
    if (depth > Limits.DEPTH) {
      throw error.apply(Limits.TOO_DEEP);
    }
    if (token instanceof Token mark) {
      return switch (mark) {
        case NIL -> null;
        case BEGIN_VECTOR -> items(Token.END_VECTOR, depth);
        case BEGIN_LIST -> items(Token.END_LIST, depth);
        case BEGIN_SET ->
            Collections.unmodifiableSet(new LinkedHashSet<>(items(Token.END_MAP_OR_SET, depth)));
        case BEGIN_MAP -> map(items(Token.END_MAP_OR_SET, depth));
        case DEFAULT_NAMESPACE_FOLLOWS -> {
          next(depth);
          yield form(next(depth), depth + 1);
        }
        case END_OF_INPUT -> throw error.apply("The text ends inside a value. Was it cut short?");
        default -> throw error.apply("A closing bracket has no opening bracket of its kind.");
      };
    }
    if (token instanceof Tag tag) {
      boolean before = inObject;
      inObject |= tag.getName().equals("object");
      Object value = form(next(depth), depth + 1);
      inObject = before;
      return value;
    }
    if (token instanceof Long number) {
      return TypedValues.narrow(BigInteger.valueOf(number));
    }
    if (token instanceof BigInteger number) {
      return TypedValues.narrow(number);
    }
    return token instanceof Keyword || token instanceof Symbol ? token.toString() : token;
  }

  private List<@Nullable Object> items(Token end, int depth) {
    List<@Nullable Object> items = new ArrayList<>();
    for (Object token = next(depth); token != end; token = next(depth)) {
      items.add(form(token, depth + 1));
    }
    return Collections.unmodifiableList(items);
  }

  private Map<?, ?> map(List<@Nullable Object> items) {
    if (items.size() % 2 == 1) {
      throw error.apply("A map has a key without a value.");
    }
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    for (int i = 0; i < items.size(); i += 2) {
      if (map.containsKey(items.get(i))) {
        throw error.apply("A map has the key " + Input.excerpt(items.get(i)) + " twice.");
      }
      map.put(items.get(i), items.get(i + 1));
    }
    return Collections.unmodifiableMap(map);
  }

  /** The next token that {@code #_} does not discard. */
  private Object next(int depth) {
    int discards = 0;
    for (Object token = scan(); ; token = scan()) {
      if (token == Token.DISCARD) {
        discards++;
      } else if (discards == 0) {
        return token;
      } else {
        form(token, depth + 1);
        discards--;
      }
    }
  }

  private Object scan() {
    try {
      return scanner.nextToken(characters);
    } catch (HistoryFormatException e) {
      throw e;
    } catch (EdnException | IllegalArgumentException e) {
      if (inObject) {
        return Token.NIL;
      }
      throw error.apply("This is not valid EDN: " + Input.excerpt(e.getMessage()));
    }
  }

  /** Feeds the scanner, within the limits and with every kind of space as a plain one. */
  private final class Characters implements Parseable {
    private static final int NONE = -2;

    private final IntSupplier source;
    private int unread = NONE;
    private int count;
    private int digits;

    Characters(IntSupplier source) {
      this.source = source;
    }

    @Override
    public int read() {
      int c = unread;
      unread = NONE;
      if (c != NONE) {
        return c;
      }
      do {
        c = source.getAsInt();
        if (++count > Limits.LINE) {
          throw error.apply("An entry is longer than " + Limits.LINE + " characters.");
        }
      } while (c >= 0 && Tokens.isInvisible((char) c));
      digits = Character.isDigit(c) ? digits + 1 : 0;
      if (digits > Limits.DIGITS) {
        throw error.apply(Limits.TOO_MANY_DIGITS);
      }
      return Character.isSpaceChar(c) ? ' ' : c;
    }

    @Override
    public void unread(int c) {
      unread = c;
    }

    @Override
    public void close() {}
  }
}
