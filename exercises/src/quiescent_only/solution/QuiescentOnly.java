package quiescent_only.solution;

/** Two threads in relay never leave the counter quiescent. No stack pops 1, 2, 3 as 3, 1, 2. */
public class QuiescentOnly {
  public String counter() {
    return """
    A c.getAndIncrement()
    B c.getAndIncrement()
    A c:4
    A c.getAndIncrement()
    B c:3
    B c.getAndIncrement()
    A c:2
    A c.getAndIncrement()
    B c:1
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
    A s.push(4)
    B s.pop()
    B s:1
    B s.pop()
    B s:2
    A s:void
    """;
  }
}
