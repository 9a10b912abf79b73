package interleave.stress;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import interleave.queues.EmptyException;
import interleave.queues.FifoQueue;
import interleave.queues.WaitFreeQueue;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

/** One thread enqueues 1 and 2 while another dequeues twice. An empty queue shows as 0. */
@JCStressTest
@Outcome(id = "0, 0", expect = ACCEPTABLE, desc = "Both found the queue empty.")
@Outcome(
    id = {"0, 1", "1, 0"},
    expect = ACCEPTABLE,
    desc = "One got the first item.")
@Outcome(id = "1, 2", expect = ACCEPTABLE, desc = "Both items came out in order.")
@Outcome(expect = FORBIDDEN, desc = "An item was repeated, skipped or out of order.")
@State
public class QueueStress {
  private final FifoQueue<Integer> queue = new WaitFreeQueue<>(new FieldMemory(2), 2);

  @Actor
  public void enqueuer() {
    FieldMemory.actAs(0);
    queue.enq(1);
    queue.enq(2);
  }

  @Actor
  public void dequeuer(II_Result r) {
    FieldMemory.actAs(1);
    r.r1 = deqOrZero();
    r.r2 = deqOrZero();
  }

  private int deqOrZero() {
    try {
      return queue.deq();
    } catch (EmptyException e) {
      return 0;
    }
  }
}
