package interleave.history;

/** The result of a call that threw. Two are equal if their names are. */
public record Thrown(String name) {
  /** A removal found nothing. */
  public static final Thrown EMPTY = new Thrown("empty");

  /** An insertion found no room. */
  public static final Thrown FULL = new Thrown("full");

  /** {@link #EMPTY} for an EmptyException, {@link #FULL} for a FullException, else its class. */
  public static Thrown of(Throwable exception) {
    String name = exception.getClass().getSimpleName();
    return switch (name) {
      case "EmptyException" -> EMPTY;
      case "FullException" -> FULL;
      case "" -> new Thrown(exception.getClass().getSuperclass().getSimpleName());
      default -> new Thrown(name);
    };
  }

  @Override
  public String toString() {
    return name;
  }
}
