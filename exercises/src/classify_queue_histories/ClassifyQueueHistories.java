package classify_queue_histories;

/** For each history, one of "linearizable", "both", "sequential", "quiescent" and "none". */
public class ClassifyQueueHistories {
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

  public String e() {
    return "";
  }

  public String f() {
    return "";
  }

  public String g() {
    return "";
  }

  public String h() {
    return "";
  }
}
