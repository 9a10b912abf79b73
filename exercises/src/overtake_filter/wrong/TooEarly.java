package overtake_filter.wrong;

/** The others enter before A's doorway is over, or begin before A reaches level 2. */
public class TooEarly {
  public String lightSleeper() {
    return """
    B B B B B B B B B
    A
    B B C C
    B B B B B B B
    A
    """;
  }

  public String headStart() {
    return """
    A A A A
    B B C C
    B B B B
    A A
    B B
    """;
  }
}
