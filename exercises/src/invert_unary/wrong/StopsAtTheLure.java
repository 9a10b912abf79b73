package invert_unary.wrong;

/** A still finds the 3, which is older than the 2 that B returns. */
public class StopsAtTheLure {
  public String schedule() {
    return "C C  C C C C  A A A  C C C  C  A  B B B";
  }
}
