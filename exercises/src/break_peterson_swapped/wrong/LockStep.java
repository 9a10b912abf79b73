package break_peterson_swapped.wrong;

/** Both flags are up before either is read, so the victim waits as it should. */
public class LockStep {
  public String schedule() {
    return "A B A B A B A B";
  }
}
