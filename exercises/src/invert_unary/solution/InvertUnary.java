package invert_unary.solution;

/** A climbs towards the 3. The 2 appears behind it, and the 3 is cleared in front of it. */
public class InvertUnary {
  public String schedule() {
    return "C C  C C C C  A A A  C C C  C C  A A  B B B";
  }
}
