package interleave.bench;

import java.util.Arrays;

/** Times work that takes milliseconds or more. */
final class Timing {
  private Timing() {}

  /** The median seconds of {@code repeats} runs, after {@code warmups} that are not timed. */
  static double median(int warmups, int repeats, Runnable work) {
    for (int i = 0; i < warmups; i++) {
      work.run();
    }
    double[] seconds = new double[repeats];
    for (int i = 0; i < repeats; i++) {
      long began = System.nanoTime();
      work.run();
      seconds[i] = (System.nanoTime() - began) / 1e9;
    }
    Arrays.sort(seconds);
    return seconds[repeats / 2];
  }
}
