package quiescent_only.wrong;

/** The calls that must swap have a quiescent moment between them. */
public class NoSlowCall {
  public String counter() {
    return """
    A c.getAndIncrement()
    A c:4
    A c.getAndIncrement()
    A c:3
    A c.getAndIncrement()
    A c:2
    A c.getAndIncrement()
    A c:1
    A c.getAndIncrement()
    A c:0
    """;
  }

  public String stack() {
    return """
    A s.push(1)
    A s:void
    A s.push(2)
    A s:void
    A s.push(3)
    A s:void
    B s.pop()
    B s:3
    B s.pop()
    B s:1
    B s.pop()
    B s:2
    """;
  }
}
