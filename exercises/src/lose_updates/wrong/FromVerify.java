package lose_updates.wrong;

/** What verify --outcomes prints for RacyCounter. The counts are right, and the rest is not. */
public class FromVerify {
  public String endsAtThree() {
    return "A A A A A B B B B B B A";
  }

  public String endsAtTwo() {
    return "A B A A A B A B B B B A";
  }
}
