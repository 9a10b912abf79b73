package break_peterson_swapped.solution;

/** B finds A's flag still down. A then finds that B is the victim. */
public class BreakPetersonSwapped {
  public String schedule() {
    return "A B B B A A A";
  }
}
