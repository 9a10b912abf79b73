package quiescent_only;

/** Two histories, with one event a line. Write each as a text block. */
public class QuiescentOnly {
  public String counter() {
    return "";
  }

  public String stack() {
    return "";
  }
}
