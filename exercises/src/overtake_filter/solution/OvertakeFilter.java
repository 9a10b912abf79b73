package overtake_filter.solution;

/** While A takes no step, B and C free each other from level 1 in turn. */
public class OvertakeFilter {
  public String schedule() {
    return """
    A A              # A's doorway
    B B C C          # C's doorway frees B
    B B B B B B B    # B enters and leaves
    B B              # B's doorway frees C
    C C C C C C C    # C enters and leaves
    C C
    B B B B B B B
    B B
    C C C C C C C
    A A A A A A      # A enters
    """;
  }
}
