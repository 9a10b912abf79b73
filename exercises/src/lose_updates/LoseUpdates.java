package lose_updates;

/** Two schedules of twelve steps each, written like "A A B B A B". */
public class LoseUpdates {
  public String endsAtThree() {
    return "";
  }

  public String endsAtTwo() {
    return "";
  }
}
