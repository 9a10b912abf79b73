package classify_register_histories.solution;

/** In c and f a newer value is read before an older one. In e those two reads overlap. */
public class ClassifyRegisterHistories {
  public String a() {
    return "atomic";
  }

  public String b() {
    return "safe";
  }

  public String c() {
    return "regular";
  }

  public String d() {
    return "none";
  }

  public String e() {
    return "atomic";
  }

  public String f() {
    return "regular";
  }
}
