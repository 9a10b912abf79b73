package sequential_does_not_compose.wrong;

/** The first answer meets neither of the further conditions. */
public class SameEveryTime {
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
    A y.read()
    A y:0
    B x.read()
    B x:0
    """;
  }

  public String loneWrites() {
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
}
