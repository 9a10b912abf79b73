package interleave.internal;

/** What a live run may ask of the explorer. Each answer takes a search. */
public interface Adviser {
  /** Whether some schedule is found to deadlock. */
  boolean canDeadlock(Plan plan);

  /** The plan, with the specification that its class would be given for these threads' calls. */
  Plan reconsider(Plan plan);
}
