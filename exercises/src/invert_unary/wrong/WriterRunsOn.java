package invert_unary.wrong;

/** The last write clears the 2 before B can see it. */
public class WriterRunsOn {
  public String schedule() {
    return "C C  C C C C  A A A  C C C  C C C C C  A A  B B B B B";
  }
}
