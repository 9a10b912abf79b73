package interleave.internal;

/** A Java thread that an experiment has given an id, so that a recorder can call it by that id. */
public interface Numbered {
  /** From 0. */
  int id();
}
