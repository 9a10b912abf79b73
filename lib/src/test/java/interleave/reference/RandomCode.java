package interleave.reference;

import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes random sequential Java: every kind of number, assignment, branch, loop and handler. */
final class RandomCode {
  static final String MEMBERS =
      """
      static int si; static long sl; int fi; long fl; double fd; byte fb; Random0 next;
      record Pair(int left, long right, double real, String text) {}
      enum Suit { CLUBS, HEARTS, SPADES }
      interface Shape { default int sides() { return 3; } }
      static class Square implements Shape { public int sides() { return Shape.super.sides() + 1; } }
      static int fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
      static long mix(int a, long b, double c, char d) { return a ^ b + (long) c - d; }
      static synchronized int guarded(int n) { return 100 / n; }
      """;

  private static final String START =
      """
      int i = %d, j = %d; long l = %dL; double d = %s; float f = 1.5f; char c = 'c'; short s = 7; String t = "t";
      int[] ints = {1, 2, 3}; long[] longs = new long[3]; byte[][] bytes = new byte[2][2];
      Random0 o = new Random0(); si = 0; sl = 0;
      List<Integer> list = new ArrayList<>(); Map<Integer, String> map = new HashMap<>();
      """;

  private final SplittableRandom random;
  private int names;

  RandomCode(long seed) {
    random = new SplittableRandom(seed);
  }

  /** A method body that returns the text of all its variables. */
  String body() {
    StringBuilder code =
        new StringBuilder(
            START.formatted(
                random.nextInt(),
                random.nextInt(9),
                random.nextLong(),
                random.nextDouble(-99, 99)));
    for (int n = 0; n < 14; n++) {
      code.append(
          "try { %s } catch (RuntimeException e) { t += e.getClass().getSimpleName(); }\n"
              .formatted(statement(3)));
    }
    return code
        + "return List.of(i, j, l, d, f, (int) c, s, t, si, sl, o.fi, o.fl, o.fd, o.fb, list, map)"
        + " + Arrays.toString(ints) + Arrays.toString(longs) + Arrays.deepToString(bytes);";
  }

  private String any(String... options) {
    return options[random.nextInt(options.length)];
  }

  /**
   * Fills in I (an int), L (a long), D (a double), B (a boolean), S (a statement) and V (a name).
   */
  private String fill(String template, int depth) {
    String name = "v" + names++;
    return Pattern.compile("<([ILDBSV])>")
        .matcher(template)
        .replaceAll(
            hole ->
                Matcher.quoteReplacement(
                    switch (hole.group(1)) {
                      case "I" -> whole(depth - 1);
                      case "L" -> wide(depth - 1);
                      case "D" -> real(depth - 1);
                      case "B" -> condition(depth - 1);
                      case "S" -> statement(depth - 1);
                      default -> name;
                    }));
  }

  private String whole(int depth) {
    if (depth <= 0) {
      return any(
          "i",
          "j",
          "si",
          "o.fi",
          "(int) c",
          "(int) s",
          "(int) o.fb",
          "0",
          "1",
          "33",
          "(-1)",
          "Integer.MIN_VALUE",
          "70000");
    }
    return fill(
        any(
                "(<I> " + any("+", "-", "*", "/", "%", "<<", ">>", ">>>", "&", "|", "^") + " <I>)",
                "(<I> " + any("+", "-", "*", "<<", ">>>") + " <I>)",
                "(" + any("int", "byte", "short", "char") + ") " + any("<I>", "<L>", "<D>"),
                "(-<I>)",
                "(~<I>)",
                "(<B> ? <I> : <I>)",
                "(i++)",
                "(--j)",
                "(o.fi++)",
                "(si += <I>)",
                "(ints[<I> & 3]++)",
                "(bytes[<I> & 1][j & 1] += <I>)",
                "(o.fb >>>= 1)",
                "o.next.fi",
                "fib(<I> & 7)",
                "guarded(<I> & 1)",
                "new Pair(<I>, <L>, <D>, \"p\").hashCode()",
                "list.get(<I> & 1)",
                "Long.compare(<L>, <L>)",
                "(<B> ? new Square() : new Shape() {}).sides()",
                "(switch (Suit.values()[<I> & 1]) { case CLUBS -> <I>; default -> 5; })",
                "list.stream().filter(<V> -> <V> % 2 == 0).mapToInt(<V> -> <V> * 3).sum()")
            .replaceFirst("^(.*)$", "((int) $1)"),
        depth);
  }

  private String wide(int depth) {
    if (depth <= 0) {
      return any("l", "sl", "o.fl", "1L", "Long.MIN_VALUE", "(long) i", "longs[1]");
    }
    return fill(
        any(
            "(<L> " + any("+", "-", "*", "/", "%", "&", "|", "^") + " <L>)",
            "(<L> " + any("<<", ">>", ">>>") + " <I>)",
            "(-<L>)",
            "((long) <D>)",
            "(l++)",
            "(o.fl -= <I>)",
            "(longs[<I> & 1]--)",
            "(longs[2] = <L>)",
            "(++sl)",
            "mix(<I>, <L>, <D>, c)"),
        depth);
  }

  private String real(int depth) {
    if (depth <= 0) {
      return any("d", "f", "o.fd", "0.0", "(-0.0)", "1e300", "Double.NaN", "0.1f");
    }
    return fill(
        any(
            "(<D> " + any("+", "-", "*", "/", "%") + " <D>)",
            "(f " + any("+", "*", "/", "%") + " (float) <D>)",
            "(-<D>)",
            "((float) <L>)",
            "((double) <L>)",
            "((float) <I>)",
            "(o.fd += <D>)",
            "(d++)",
            "Math.abs(<D>)"),
        depth);
  }

  private String condition(int depth) {
    String compare = any(" < ", " <= ", " == ", " != ", " >= ", " > ");
    if (depth <= 0) {
      return "(i" + compare + "j)";
    }
    return fill(
        any(
            "(<I>" + compare + "<I>)",
            "(<L>" + compare + "<L>)",
            "(<D>" + compare + "<D>)",
            "(<B> && !<B>)",
            "(<B> ^ <B>)",
            "((Integer) <I> == (Integer) <I>)",
            "(o.next == o)",
            "((<B> ? (Object) t : list) instanceof CharSequence)",
            "new Pair(<I> & 1, 0, <D>, t).equals(new Pair(0, 0, <D>, t))"),
        depth);
  }

  private String statement(int depth) {
    String simple =
        any(
            "i = <I>;",
            "j += <L>;",
            "l ^= <L>;",
            "d = <D>;",
            "f *= <D>;",
            "c += <I>;",
            "s -= <I>;",
            "t += <I>;",
            "t += <D>;",
            "t = t.substring(t.length() / 2) + <B> + <L>;",
            "list.add(<I>);",
            "map.merge(<I> & 3, \"m\", String::concat);",
            "o.next = <B> ? o : <B> ? null : new Random0();",
            "mix(<I>, <L>, <D>, c);",
            "list.sort(Comparator.reverseOrder());");
    if (depth <= 1 || random.nextInt(3) == 0) {
      return fill(simple, 4);
    }
    return fill(
        any(
            "if (<B>) { <S> } else { <S> }",
            "for (int <V> = 0; <V> < 3; <V>++) { if (<B>) continue; <S> if (<B>) break; }",
            "try { <S> <S> } catch (ArithmeticException <V>) { <S> } finally { <S> }",
            "switch (<I> & 3) { case 0: <S> case 1: <S> break; case 2: break; default: <S> }",
            "switch (<I>) { case -1: <S> break; case 70000: <S> }",
            "synchronized (o) { <S> }",
            "{ int <V> = <I>; IntUnaryOperator <V>f = <V>x -> <V>x * <V>; i = <V>f.andThen(Math::abs).applyAsInt(<I>); }"),
        depth);
  }
}
