package interleave.internal.grading.exercise;

/** A source file cannot be run at all. For an answer, this costs every point of its exercise. */
public final class Rejected extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Rejected(String reason) {
    super(reason);
  }

  /** Why, in words for the file's author. */
  public String reason() {
    return String.valueOf(getMessage());
  }
}
