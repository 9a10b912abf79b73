package sequential_does_not_compose.wrong;

/** The first and last are only stale, and the second fails on x alone. */
public class WrongCycles {
  public String any() {
    return """
    A x.write(1)
    A x:void
    A y.write(1)
    A y:void
    B x.read()
    B x:0
    B y.read()
    B y:0
    """;
  }

  public String noZeros() {
    return """
    A x.write(1)
    A x:void
    A x.write(2)
    A x:void
    A y.write(1)
    A y:void
    B x.read()
    B x:2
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
    """;
  }
}
