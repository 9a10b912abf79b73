package classify_register_histories.wrong;

/** Orders the reads of e by their responses, although they overlap. */
public class OrderOfResponses {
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
    return "regular";
  }

  public String f() {
    return "regular";
  }
}
