package break_peterson_swapped;

/** A schedule, such as "A A B A", that puts both threads in the critical section. */
public class BreakPetersonSwapped {
  public String schedule() {
    return "";
  }
}
