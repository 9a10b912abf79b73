package interleave.internal.coherence;

import interleave.internal.Names;
import interleave.internal.explain.Turn;
import interleave.internal.java.Processors;
import java.util.List;

/** Counts the misses of a given schedule. Its steps come one after another, with no rests. */
public final class Replay {
  private Replay() {}

  public static Count of(Processors processors, Settings settings, List<Turn> turns) {
    Caches caches = new Caches(processors, settings.elementsPerLine());
    boolean[] asleep = new boolean[processors.threads()];
    long now = 0;
    for (int step = 0; step < turns.size(); step++) {
      Turn turn = turns.get(step);
      check(processors, turn, step + 1);
      int thread = turn.thread();
      Caches.Block block = caches.next(thread);
      boolean miss = block != null && !block.line().hits(thread, processors.writes(thread));
      Processors.Outcome outcome = caches.step(thread, block, now, false, asleep[thread]);
      boolean free = asleep[thread] && outcome.until() != null;
      asleep[thread] = outcome.until() != null;
      now += free ? 0 : (miss ? Settings.MISS : Settings.HIT) + outcome.cycles();
    }
    return caches.count(now);
  }

  private static void check(Processors processors, Turn turn, int step) {
    turn.requireAmong(processors.threads(), step);
    if (processors.call(turn.thread()) == null) {
      throw turn.tooLate(step);
    } else if (!turn.choice().isEmpty()) {
      throw turn.refused(
          step,
          "in the coherence model the seed makes each choice. Write just "
              + Names.thread(turn.thread()));
    }
  }
}
