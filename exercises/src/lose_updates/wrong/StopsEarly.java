package lose_updates.wrong;

/** Reaches each count, but leaves calls unfinished. */
public class StopsEarly {
  public String endsAtThree() {
    return "A A A A A A";
  }

  public String endsAtTwo() {
    return "A A B B";
  }
}
