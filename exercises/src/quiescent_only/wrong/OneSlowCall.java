package quiescent_only.wrong;

/** Covers the whole counter history with one call, which overlaps too many. */
public class OneSlowCall {
  public String counter() {
    return """
    B c.getAndIncrement()
    A c.getAndIncrement()
    A c:4
    A c.getAndIncrement()
    A c:3
    A c.getAndIncrement()
    A c:2
    A c.getAndIncrement()
    A c:1
    B c:0
    """;
  }

  public String stack() {
    return """
    B s.pop()
    A s.push(1)
    A s:void
    B s:1
    """;
  }
}
