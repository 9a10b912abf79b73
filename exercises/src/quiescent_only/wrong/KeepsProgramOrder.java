package quiescent_only.wrong;

/** Neither is linearizable, but each has a legal order that keeps every thread's own. */
public class KeepsProgramOrder {
  public String counter() {
    return """
    A c.getAndIncrement()
    B c.getAndIncrement()
    A c:4
    C c.getAndIncrement()
    B c:3
    D c.getAndIncrement()
    C c:2
    E c.getAndIncrement()
    D c:1
    E c:0
    """;
  }

  public String stack() {
    return """
    A s.push(1)
    A s:void
    A s.push(2)
    A s:void
    A s.push(3)
    B s.pop()
    B s:1
    B s.pop()
    B s:2
    A s:void
    """;
  }
}
