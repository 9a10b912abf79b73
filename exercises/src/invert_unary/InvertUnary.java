package invert_unary;

/** A schedule, such as "C C A B", in which the later read returns the older value. */
public class InvertUnary {
  public String schedule() {
    return "";
  }
}
