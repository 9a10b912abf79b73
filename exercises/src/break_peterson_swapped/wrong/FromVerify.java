package break_peterson_swapped.wrong;

/** What verify prints. Both threads get in, but A is the victim. */
public class FromVerify {
  public String schedule() {
    return "B A A A B B B";
  }
}
