package quiescent_only.wrong;

/** Neither is linearizable, but each has a legal order that keeps every thread's own. */
public class KeepsProgramOrder {
  public String counter() {
    return """
    C c.getAndIncrement()
    A c.getAndIncrement()
    A c:1
    B c.getAndIncrement()
    B c:0
    C c:2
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
