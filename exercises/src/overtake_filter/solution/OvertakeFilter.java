package overtake_filter.solution;

/** A can read without getting in the way. At level 2, what counts is who writes victim last. */
public class OvertakeFilter {
  public String lightSleeper() {
    return """
    A A              # A's doorway
    B B C C          # C's doorway frees B
    B B B B B B B    # B enters and leaves
    A                # A reads level[1]
    B B              # B's doorway frees C
    C C C C C C C    # C enters and leaves
    A                # A reads level[2], and passes level 1
    C C
    B B B B B B B
    A A A A          # A enters
    """;
  }

  public String headStart() {
    return """
    A A A A A        # A passes level 1 and writes level[0] = 2
    B B C C          # C's doorway frees B
    B B B B          # B writes victim[2]
    A                # and A writes it last
    B B
    """;
  }
}
