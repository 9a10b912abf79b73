package classify_litmus_outcomes.solution;

/** Each outcome that is left out would need a cycle in the order of the statements. */
public class ClassifyLitmusOutcomes {
  public String a() {
    return "00 01 10";
  }

  public String b() {
    return "00 01 10 11 21";
  }

  public String c() {
    return "12 21 22";
  }

  public String d() {
    return "000 001 010 011 100 101 111";
  }
}
