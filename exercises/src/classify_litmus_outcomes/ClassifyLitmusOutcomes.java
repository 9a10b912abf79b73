package classify_litmus_outcomes;

/** For each program, all its possible outcomes, as in "02 10". */
public class ClassifyLitmusOutcomes {
  public String a() {
    return "";
  }

  public String b() {
    return "";
  }

  public String c() {
    return "";
  }

  public String d() {
    return "";
  }
}
