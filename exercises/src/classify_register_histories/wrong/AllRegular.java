package classify_register_histories.wrong;

/** One guess for all. */
public class AllRegular {
  public String a() {
    return "regular";
  }

  public String b() {
    return "regular";
  }

  public String c() {
    return "regular";
  }

  public String d() {
    return "regular";
  }

  public String e() {
    return "regular";
  }

  public String f() {
    return "regular";
  }
}
