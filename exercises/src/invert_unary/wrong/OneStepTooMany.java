package invert_unary.wrong;

/** An inversion, but the writer takes a step that it does not need. */
public class OneStepTooMany {
  public String schedule() {
    return "C C  C C C C  A A A  C C C  C C  A A  B B B  C";
  }
}
