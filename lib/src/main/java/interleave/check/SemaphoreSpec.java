package interleave.check;

import interleave.history.Op;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A counting semaphore, which any thread may release. The state is the number of free permits. */
final class SemaphoreSpec extends GateSpec<Integer> {
  private final int permits;

  SemaphoreSpec(int permits) {
    super("semaphore", "acquire()", "release()");
    this.permits = permits;
  }

  @Override
  public Terms terms() {
    return new Terms(
        "the semaphore condition",
        "no-exclusion",
        "Too many let through.",
        "Every acquire() that returned had a permit.");
  }

  @Override
  public Integer initial() {
    return permits;
  }

  @Override
  Integer begin(Integer free, int thread, Op op) {
    return leaves(op) ? free + 1 : free;
  }

  @Override
  public @Nullable Obstacle obstacle(Integer free, int thread, Op op) {
    return enters(op) && free <= 0 ? new Obstacle(List.of(), "while no permit was free") : null;
  }

  @Override
  public Integer ended(Integer free, int thread, Op op) {
    return enters(op) ? free - 1 : free;
  }

  @Override
  public boolean enters(Op op) {
    return method(op).equals("acquire");
  }

  @Override
  public boolean leaves(Op op) {
    return method(op).equals("release");
  }

  @Override
  public boolean excusesWaiting() {
    return true;
  }
}
