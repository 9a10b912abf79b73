package overtake_filter;

/** A schedule, such as "A A B C", in which A is overtaken four times and then enters. */
public class OvertakeFilter {
  public String schedule() {
    return "";
  }
}
