package classify_litmus_outcomes.solution;

/** The same outcomes, in another order and with commas. */
public class WithCommas {
  public String a() {
    return "10, 01, 00";
  }

  public String b() {
    return "21, 11, 10, 01, 00";
  }

  public String c() {
    return "22, 21, 12";
  }

  public String d() {
    return "111, 101, 100, 011, 010, 001, 000";
  }
}
