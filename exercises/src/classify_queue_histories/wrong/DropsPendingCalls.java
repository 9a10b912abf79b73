package classify_queue_histories.wrong;

/** Judges f and g as if their pending calls had never been made. */
public class DropsPendingCalls {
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
    return "both";
  }

  public String f() {
    return "quiescent";
  }

  public String g() {
    return "none";
  }

  public String h() {
    return "both";
  }
}
