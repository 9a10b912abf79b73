package lose_updates.solution;

/** Lockstep loses one update in each round. The threads may also swap roles. */
public class Mirrored {
  public String endsAtThree() {
    return "A B A B A B A B A B A B";
  }

  public String endsAtTwo() {
    return "B A A A A B A B B B B A";
  }
}
