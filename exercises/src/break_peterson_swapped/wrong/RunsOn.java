package break_peterson_swapped.wrong;

/** Both threads get in, but the schedule does not stop there. */
public class RunsOn {
  public String schedule() {
    return "A B B B A A A A B";
  }
}
