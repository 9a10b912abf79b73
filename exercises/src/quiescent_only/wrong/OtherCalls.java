package quiescent_only.wrong;

/** Both have the right verdicts, but use calls that the statement rules out. */
public class OtherCalls {
  public String counter() {
    return """
    B c.get()
    A c.inc()
    A c:void
    A c.get()
    A c:0
    B c:0
    """;
  }

  public String stack() {
    return """
    B s.pop()
    A s.push(1)
    A s:void
    A s.pop()
    A s:empty
    B s:empty
    """;
  }
}
