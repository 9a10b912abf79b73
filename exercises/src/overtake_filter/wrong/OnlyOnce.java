package overtake_filter.wrong;

/** A is overtaken by B, and then goes ahead of C. */
public class OnlyOnce {
  public String schedule() {
    return "A A B B C C B B B B B B B A A A A A A";
  }
}
