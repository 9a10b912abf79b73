package classify_queue_histories.wrong;

/** Takes a history that meets both weaker conditions to be linearizable. */
public class MissesBoth {
  public String a() {
    return "linearizable";
  }

  public String b() {
    return "sequential";
  }

  public String c() {
    return "quiescent";
  }

  public String d() {
    return "none";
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
