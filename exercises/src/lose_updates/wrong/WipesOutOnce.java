package lose_updates.wrong;

/** Only one thread wipes out work of the other, which cannot give less than 3. */
public class WipesOutOnce {
  public String endsAtThree() {
    return "A B B B B B B A A A A A";
  }

  public String endsAtTwo() {
    return "B A A A A A A B B B B B";
  }
}
