package sequential_does_not_compose.solution;

/**
 * In each, the order that x needs and the order that y needs form a cycle with the threads' own.
 */
public class SequentialDoesNotCompose {
  public String any() {
    return """
    A x.write(1)
    A x:void
    B y.write(1)
    B y:void
    A y.read()
    A y:0
    B x.read()
    B x:0
    """;
  }

  public String noZeros() {
    return """
    A x.write(1)
    A x:void
    B y.write(1)
    B y:void
    A y.write(2)
    A y:void
    B x.write(2)
    B x:void
    A y.read()
    A y:1
    B x.read()
    B x:1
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
