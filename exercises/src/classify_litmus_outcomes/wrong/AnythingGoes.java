package classify_litmus_outcomes.wrong;

/** Lets each read see any write, as if the fields were plain. */
public class AnythingGoes {
  public String a() {
    return "00 01 10 11";
  }

  public String b() {
    return "00 01 10 11 20 21";
  }

  public String c() {
    return "11 12 21 22";
  }

  public String d() {
    return "000 001 010 011 100 101 110 111";
  }
}
