package sequential_does_not_compose;

/** Three histories of the registers x and y, with one event a line. Write each as a text block. */
public class SequentialDoesNotCompose {
  public String any() {
    return "";
  }

  public String noZeros() {
    return "";
  }

  public String loneWrites() {
    return "";
  }
}
