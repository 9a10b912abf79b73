package quiescent_only.solution;

/** A slow call by one thread lets two calls of the other swap. No stack pops 1, 2, 3 as 3, 1, 2. */
public class QuiescentOnly {
  public String counter() {
    return """
    B c.getAndIncrement()
    A c.getAndIncrement()
    A c:1
    A c.getAndIncrement()
    A c:0
    B c:2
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
