package classify_litmus_outcomes.wrong;

/** Runs the threads one after another, and never interleaves them. */
public class WholeThreads {
  public String a() {
    return "01 10";
  }

  public String b() {
    return "00 21";
  }

  public String c() {
    return "22";
  }

  public String d() {
    return "000 001 010 011 100 101 111";
  }
}
