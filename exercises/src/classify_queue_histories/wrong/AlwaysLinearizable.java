package classify_queue_histories.wrong;

/** The same word every time. */
public class AlwaysLinearizable {
  public String a() {
    return "linearizable";
  }

  public String b() {
    return "linearizable";
  }

  public String c() {
    return "linearizable";
  }

  public String d() {
    return "linearizable";
  }

  public String e() {
    return "linearizable";
  }

  public String f() {
    return "linearizable";
  }

  public String g() {
    return "linearizable";
  }

  public String h() {
    return "linearizable";
  }
}
