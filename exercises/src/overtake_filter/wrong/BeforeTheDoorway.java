package overtake_filter.wrong;

/** B enters three times and C once, but A has not finished its doorway. */
public class BeforeTheDoorway {
  public String schedule() {
    return """
    B B B B B B B B B
    B B B B B B B B B
    B B B B B B B B B
    C C C C C C C C C
    A A A A A A A A
    """;
  }
}
