package interleave.live;

import interleave.history.Call;
import interleave.history.History;
import interleave.internal.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Ends a round whose threads are stuck in ordinary Java. It runs on the caller's thread.
 *
 * <p>Calls that wait as their specification says are no deadlock, and the round just ends. Threads
 * that are all blocked for certain are one. Others may be at work in a long loop, so they are taken
 * for deadlocked only once the explorer has found that the scenario can deadlock.
 */
final class Watchdog implements Crew.Watch {
  private static final long KEENEST_NANOS = 100_000;
  private static final long LAZIEST_NANOS = 16_000_000;

  /** How long threads may take to leave a round that is over. */
  private static final long UNWIND_NANOS = 2_000_000_000;

  /** How long a stall must last before store buffers are suspected of causing it. */
  private static final long TSO_NANOS = 1_000_000_000;

  private final Stage stage;
  private final boolean recorded;
  private final Opinion sequential;
  private final Opinion buffered;
  private volatile @Nullable Round current;

  // What the last look found.
  private @Nullable Round seen;
  private long calls;
  private List<Thread> players = List.of();
  private long since;
  private boolean wasOver;
  private @Nullable Stall stall;
  private boolean asked;

  private long pause = KEENEST_NANOS;
  private String note = "";

  /** The threads go through their scripts at most {@code passes} times in a round. */
  Watchdog(Stage stage, int passes, boolean recorded) {
    this.stage = stage;
    this.recorded = recorded;
    sequential = new Opinion(stage, passes, false);
    buffered = new Opinion(stage, passes, true);
  }

  /** Call it when all workers have left the round before. */
  void watch(Round round) {
    current = round;
  }

  /** The round that was played last. */
  @Nullable Round current() {
    return current;
  }

  /** The same, once it is known that there is one. */
  Round round() {
    return Objects.requireNonNull(current);
  }

  /** A sentence, after a space, if the run had to end because threads could not be freed. */
  String note() {
    return note;
  }

  @Override
  public long pause() {
    return pause;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean givesUp(Crew crew) {
    pause = Math.min(pause + pause / 8, LAZIEST_NANOS);
    Round round = current;
    if (round == null) {
      return false;
    }
    Waits waits = round.memory.waits();
    boolean over = waits.isOver();
    long made = crew.workers().stream().mapToLong(worker -> worker.calls).sum();
    List<Thread> now = players(crew, round);
    if (round != seen || made != calls || over != wasOver || !now.equals(players)) {
      seen = round;
      calls = made;
      wasOver = over;
      players = now;
      since = System.nanoTime();
      stall = null;
      asked = false;
    } else if (over) {
      return !now.isEmpty() && !free(crew, round);
    } else if (!now.isEmpty() && now.stream().allMatch(Watchdog::isCalling)) {
      examine(crew, round);
    }
    return false;
  }

  /** The threads that may yet do something in the round. A program's worker only looks on. */
  private static List<Thread> players(Crew crew, Round round) {
    List<Thread> players = new ArrayList<>(crew.cast().alive());
    if (round.subject instanceof Program) {
      boolean ending = players.stream().allMatch(crew.cast()::isDaemon);
      return ending && !round.memory.waits().isOver() ? List.of() : players;
    }
    List<Worker> left =
        crew.workers().stream().filter(w -> !round.memory.waits().hasFinished(w.id)).toList();
    players.addAll(0, left);
    return left.isEmpty() ? List.of() : players;
  }

  private static boolean isCalling(Thread thread) {
    return !(thread instanceof Worker worker) || worker.call != null;
  }

  private void examine(Crew crew, Round round) {
    if (stall == null) {
      stall = new Stall(players, crew.cast(), stage.runsCopies());
    }
    stall.look();
    if (stall.isSeen() && !asked) {
      asked = recorded;
      if (mayWait(crew, round)) {
        end(crew, round, null);
        return;
      }
    }
    boolean certain = stall.isCertain() && stage.isClosed();
    // Blocked threads need no second opinion, and a few more laps will show whether they are.
    boolean doubtful = stall.isLikely() && !(stall.isPromising() && stage.isClosed());
    if (certain
        || (doubtful
            && (sequential.confirms(stall)
                || (stall.nanos() > TSO_NANOS && buffered.confirms(stall))))) {
      end(crew, round, stall.story());
    } else if (stall.isPromising() && !stall.isCertain()) {
      pause = KEENEST_NANOS;
    }
  }

  /** With nothing recorded, a thread may wait only because the others' time is up. */
  private boolean mayWait(Crew crew, Round round) {
    if (!recorded) {
      return crew.workers().stream()
          .filter(worker -> !stage.plan.threads().get(worker.id).isEmpty())
          .anyMatch(worker -> round.memory.waits().hasFinished(worker.id));
    }
    long time = round.clock.get();
    List<Call> made = round.calls();
    // The record is whole only if it has every tick of the clock, and no tick has come since.
    long ticks = made.stream().mapToLong(call -> call.pending() ? 1 : 2).sum();
    asked = ticks == time && round.clock.get() == time;
    return asked && stage.judge.mayWait(History.of(Names.threads(crew.workers().size()), made));
  }

  private void end(Crew crew, Round round, @Nullable String deadlock) {
    round.memory.waits().end(deadlock);
    rouse(crew, round);
    pause = KEENEST_NANOS;
  }

  private static void rouse(Crew crew, Round round) {
    Waits waits = round.memory.waits();
    synchronized (waits) {
      List<Worker> left = crew.workers().stream().filter(w -> !waits.hasFinished(w.id)).toList();
      if (!(round.subject instanceof Program)) {
        left.forEach(worker -> worker.pace.abandon());
        left.forEach(Thread::interrupt);
      }
      if (!left.isEmpty()) {
        crew.cast().dismiss();
      }
    }
  }

  /** Tries again to take the threads out of a round that is over. False if they never will be. */
  private boolean free(Crew crew, Round round) {
    rouse(crew, round);
    if (Stall.holdEachOthersMonitors(players)) {
      note = " Java cannot free threads that are deadlocked on monitors, so the run ended there.";
    } else if (System.nanoTime() - since > UNWIND_NANOS) {
      note = " The threads could not be taken out of their calls, so the run ended there.";
    }
    return note.isEmpty();
  }

  @Override
  public void close() {
    sequential.drop();
    buffered.drop();
  }
}
