package invert_unary.solution;

/** The readers change places, and B sets out while the 3 is still being written. */
public class OtherReaderFirst {
  public String schedule() {
    return "C C  C C C B C B B  C C C  C C  B B  A A A";
  }
}
