package interleave.explore;

import java.util.function.Predicate;

/** Has no memory: it asks a user's predicate about the cells in each state. */
record InvariantMonitor(String name, Predicate<Cells> test) implements Monitor<Boolean> {
  /** Objects to nothing, for a search that looks only for cycles. */
  static final InvariantMonitor NONE = new InvariantMonitor("", cells -> true);

  @Override
  public Boolean initial() {
    return true;
  }

  @Override
  public Boolean next(Boolean state, Event event) {
    return state;
  }

  @Override
  public String summary(Event last) {
    return "The invariant \"" + name + "\" is false after a step of " + last.describe() + ".";
  }
}
