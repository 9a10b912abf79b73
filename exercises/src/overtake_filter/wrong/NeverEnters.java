package overtake_filter.wrong;

/** A is overtaken four times, but the schedule ends there. */
public class NeverEnters {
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
    """;
  }
}
