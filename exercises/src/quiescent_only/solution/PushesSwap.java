package quiescent_only.solution;

/** Three threads can share the relay, and the pushes can swap in place of the pops. */
public class PushesSwap {
  public String counter() {
    return """
    A c.getAndIncrement()
    B c.getAndIncrement()
    A c:5
    C c.getAndIncrement()
    B c:4
    A c.getAndIncrement()
    C c:3
    B c.getAndIncrement()
    A c:2
    C c.getAndIncrement()
    B c:1
    C c:0
    """;
  }

  public String stack() {
    return """
    Q t.pop()
    P t.push(7)
    P t:void
    P t.push(8)
    P t:void
    P t.push(9)
    P t:void
    Q t:9
    Q t.pop()
    Q t:7
    Q t.pop()
    Q t:8
    """;
  }
}
