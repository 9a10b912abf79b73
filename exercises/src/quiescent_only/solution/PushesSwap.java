package quiescent_only.solution;

/** A chain of overlapping calls does as well as one slow call, and the pushes can swap instead. */
public class PushesSwap {
  public String counter() {
    return """
    A c.getAndIncrement()
    B c.getAndIncrement()
    A c:2
    A c.getAndIncrement()
    B c:0
    A c:1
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
