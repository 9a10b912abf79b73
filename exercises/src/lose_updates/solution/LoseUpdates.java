package lose_updates.solution;

/** For 2, A's first write wipes out two of B's calls, and B's last write wipes out two of A's. */
public class LoseUpdates {
  public String endsAtThree() {
    return "A B B B B B B A A A A A";
  }

  public String endsAtTwo() {
    return "A B B B B A B A A A A B";
  }
}
