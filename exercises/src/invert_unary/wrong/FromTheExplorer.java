package invert_unary.wrong;

/** The explorer's counterexample. A sets out before write(3) has begun. */
public class FromTheExplorer {
  public String schedule() {
    return "C C A C C C A A C C C C C C A A B B B";
  }
}
