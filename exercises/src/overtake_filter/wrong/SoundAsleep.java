package overtake_filter.wrong;

/** A is overtaken three times, but takes no step meanwhile and is still at level 1. */
public class SoundAsleep {
  public String lightSleeper() {
    return """
    A A B B C C
    B B B B B B B B B
    C C C C C C C C C
    B B B B B B B
    A A A A A A
    """;
  }

  public String headStart() {
    return """
    A A B B C C
    B B B B B B B B B
    C C C C C C C C C
    B B B B B B B
    A A A A A A
    """;
  }
}
