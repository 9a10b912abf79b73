package classify_queue_histories.solution;

/**
 * In f the pending deq took 1. In h the queue is never empty during B's deq, though it is in other
 * orders.
 */
public class ClassifyQueueHistories {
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
    return "linearizable";
  }

  public String g() {
    return "linearizable";
  }

  public String h() {
    return "both";
  }
}
