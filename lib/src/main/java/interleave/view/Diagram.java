package interleave.view;

import interleave.Misses;
import interleave.Scenario;
import interleave.explore.Trace;
import interleave.history.History;
import interleave.memory.MisuseException;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * A picture of a construction, drawn from the real thing. That of a run opens at its last step, and
 * has Back and Forward. Variables are found by name, so a class of your own gets its own picture; a
 * run that lacks them gives a {@link MisuseException} that says which.
 *
 * <pre>{@code
 * Diagram.levels(Scenario.lock(Filter::new).script("L|L|L").replay("A A B B C C"))
 * }</pre>
 *
 * <p>The variables may be a memory's cells, or the fields, arrays and atomics of an ordinary class.
 * A picture has the stepper's keys, and shows the last 300 steps of a longer run. A replay ends at
 * its first violation, and so does its picture.
 */
public final class Diagram implements Viewable {
  private final Storyboard board;

  private Diagram(Storyboard board) {
    this.board = board;
  }

  /** A filter lock's levels and their victims, from {@code level[i]} and {@code victim[j]}. */
  public static Diagram levels(Trace trace) {
    return new Diagram(new LevelsPicture(trace).draw());
  }

  /**
   * A bakery's doorway and queue, from {@code flag[i]} and {@code label[i]}, or from {@code
   * choosing[i]} and {@code number[i]}.
   */
  public static Diagram queue(Trace trace) {
    return new Diagram(new QueuePicture(trace).draw());
  }

  /**
   * Calls on their way through a tree of balancers, from {@code balancer}, or {@code balancer[i]}
   * in heap order, and {@code counter[i]}. A balancer is a Boolean, or a number whose parity is its
   * direction. Up to 16 counters may be numbered from left to right or by their first tickets; the
   * picture takes the order that fits the run.
   */
  public static Diagram balancers(Trace trace) {
    return new Diagram(new BalancersPicture(trace).draw());
  }

  /**
   * Each object's quiescent moments, and the bursts of calls between them. It takes up to 40 calls.
   */
  public static Diagram quiescence(History history) {
    return new Diagram(new QuiescencePicture(history).draw());
  }

  /**
   * The cells that a construction makes, and who writes and reads each in this scenario. Forward
   * picks out one thread after another.
   *
   * <p>It shows what the script uses, not what the class allows: a cell that one thread reads here
   * is labelled SR. A field that is not volatile is {@code plain}. It tries every schedule up to
   * 100,000 states, or fewer if there are many cells, and its caption says if it had to sample.
   *
   * <p>It takes up to 24 variables or arrays. In an array of over 64 cells, or with over two
   * indices, a box stands for several cells, and {@code [*]} marks the indices that it covers.
   */
  public static Diagram wiring(Scenario scenario) {
    return new Diagram(new WiringPicture(scenario.wires()).draw());
  }

  /**
   * The registers on each storey of a {@code Tower} that holds one of {@code values} values, for
   * {@code threads} threads that all read and write, and make {@code calls} calls each. The tower
   * is built to count them, and may have up to 400,000 bits.
   */
  public static Diagram tower(int threads, int calls, int values) {
    return new Diagram(new TowerPicture(threads, calls, values).draw());
  }

  /**
   * A snapshot's collects, the moves that they show, and the views that scans borrow. It needs an
   * array with a slot per thread, and takes up to 150 steps.
   *
   * <p>A loan is inferred from the values. A scan that does not end on two equal collects, and
   * gives a view that it has read in a slot, is drawn as borrowing it. The arrow is red if the
   * lender's scan began before the borrower's.
   */
  public static Diagram scans(Trace trace) {
    return new Diagram(new ScansPicture(trace).draw());
  }

  /**
   * The precedence graph of the labels 0 to {@code labels - 1}, with thread A on the first of those
   * that are {@code held}, B on the second, and so on. It takes up to 16 labels.
   */
  public static Diagram precedence(int labels, BiPredicate<Integer, Integer> newer, int... held) {
    return new Diagram(
        new PrecedencePicture(labels, newer).draw(IntStream.of(held).boxed().toList()));
  }

  /** The same, with the threads moving as a run changes {@code label[i]}. */
  public static Diagram precedence(int labels, BiPredicate<Integer, Integer> newer, Trace trace) {
    return new Diagram(new PrecedencePicture(labels, newer).draw(trace));
  }

  /**
   * Each thread's store buffer above the memory, for a run of a scenario with {@code tso()}. It
   * takes up to 12 variables.
   */
  public static Diagram buffers(Trace trace) {
    return new Diagram(new BuffersPicture(trace).draw());
  }

  /** A lock's variables, and which threads are about to write each. It takes up to 12 variables. */
  public static Diagram covering(Trace trace) {
    return new Diagram(new CoveringPicture(trace).draw());
  }

  /**
   * An object with one lock: its owner, its entry set, its wait sets and its variables. The lock is
   * a {@code ReentrantLock} or a synchronized object. The first comer stands on the right of the
   * entry set, and the first 8 variables are shown.
   */
  public static Diagram monitor(Trace trace) {
    return new Diagram(new MonitorPicture(trace).draw());
  }

  /**
   * A barrier's rounds, and which round or phase each thread is in. It takes up to 6 calls by each
   * thread.
   */
  public static Diagram phases(Trace trace) {
    return new Diagram(new PhasesPicture(trace).draw());
  }

  /**
   * Each thread's cache through the first steps of a run in the coherence model. It takes up to 6
   * threads, and shows 60 steps or 10 lines. Of a seeded run, it leaves out the critical section's
   * data, and the repeats of a hit on which a thread spins.
   */
  public static Diagram caches(Misses run) {
    return new Diagram(new CachesPicture(run).draw());
  }

  /**
   * The linked nodes of a construction: their fields, marks, stamps and locks, and the variables
   * and threads that point at each. It takes up to 40 nodes at a time.
   *
   * <ul>
   *   <li>The upper row has the nodes that the object's fields lead to. For a lock, whose fields
   *       lead only to the end of its queue, it has all shared nodes.
   *   <li>The middle row has nodes of a second kind, such as the requests in a log, each under its
   *       owner. An object that belongs to one node is drawn as fields of that node.
   *   <li>The lower row is dashed: a node there is "not shared yet", "unlinked" if only threads
   *       lead to it, or "garbage", which is drawn in runs of up to seven nodes.
   *   <li>A tag is a field that points at the node, with its stamp. In a thread's colour it is a
   *       thread-local or a local that is still needed; "next step" stands for one in its last use.
   *   <li>A node is red if its link is marked, or a field called {@code marked}, {@code deleted} or
   *       {@code removed} is true. Letters in it are its lock's holder, solid, and waiters, hollow.
   * </ul>
   *
   * <p>A node keeps its name and its column, so one that is used again comes back to its old place.
   * If that would take over nine columns, the nodes close ranks at each step instead.
   */
  public static Diagram nodes(Trace trace) {
    return new Diagram(new NodesPicture(trace).draw());
  }

  Storyboard board() {
    return board;
  }

  @Override
  public String toHtml() {
    return board.html();
  }

  /** What the picture shows when it opens, in words. A screen reader is given the same. */
  @Override
  public String toString() {
    return board.text();
  }
}
