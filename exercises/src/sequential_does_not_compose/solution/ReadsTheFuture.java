package sequential_does_not_compose.solution;

/** Sequential consistency even lets a read return a value that is written later. */
public class ReadsTheFuture {
  public String any() {
    return """
    A x.write(1)
    A x:void
    A y.write(1)
    A y:void
    B y.read()
    B y:1
    B x.read()
    B x:0
    """;
  }

  public String noZeros() {
    return """
    A x.read()
    A x:1
    A y.write(1)
    A y:void
    B y.read()
    B y:1
    B x.write(1)
    B x:void
    """;
  }

  public String loneWrites() {
    return """
    A x.write(1)
    A x:void
    B y.write(1)
    B y:void
    C x.read()
    C x:1
    C y.read()
    C y:0
    D y.read()
    D y:1
    D x.read()
    D x:0
    """;
  }
}
