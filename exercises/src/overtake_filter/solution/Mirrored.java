package overtake_filter.solution;

/** C overtakes first, and A reads while the others are in the critical section. */
public class Mirrored {
  public String lightSleeper() {
    return """
    A A C C B B
    C C C C C C A C C C
    B B B B B B A B B B
    C C C C C C C
    A A A A
    """;
  }

  public String headStart() {
    return """
    A A A A A        # A passes level 1 and writes level[0] = 2
    C C B B          # B's doorway frees C
    C C C C          # C writes victim[2]
    A                # and A writes it last
    C C
    """;
  }
}
