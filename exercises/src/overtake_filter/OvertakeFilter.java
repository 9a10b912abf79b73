package overtake_filter;

/** Two schedules, such as "A A B C", in which A is overtaken. */
public class OvertakeFilter {
  public String lightSleeper() {
    return "";
  }

  public String headStart() {
    return "";
  }
}
