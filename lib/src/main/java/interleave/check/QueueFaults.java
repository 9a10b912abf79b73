package interleave.check;

import interleave.history.Call;
import interleave.internal.Plain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The usual ways in which a queue goes wrong (Henzinger, Sezgin and Vafeiadis, 2013): an item comes
 * from nowhere, comes out twice or overtakes another, or the queue says it is empty when it is not.
 */
final class QueueFaults {
  private static final int NONE = -1;
  private static final int LONGEST_CHAIN_SHOWN = 4;

  private final Intervals calls;
  private final QueueSpec spec;
  private final Wording words;
  private final Map<@Nullable Object, List<Integer>> enqueues = new HashMap<>();
  private final Map<@Nullable Object, Integer> firstDequeues = new HashMap<>();
  private int firstPendingDequeue;

  /** Of the enqueues that precede each call, the one whose item stays longest; or NONE. */
  private final int[] longestStay;

  private QueueFaults(Intervals calls, QueueSpec spec, Wording words) {
    this.calls = calls;
    this.spec = spec;
    this.words = words;
    firstPendingDequeue = calls.size();
    for (int i = 0; i < calls.size(); i++) {
      Call call = calls.call(i);
      if (inserts(call)) {
        enqueues.computeIfAbsent(item(i), item -> new ArrayList<>(1)).add(i);
      } else if (QueueSpec.isDeq(call) && call.pending()) {
        firstPendingDequeue = Math.min(firstPendingDequeue, i);
      } else if (QueueSpec.isDeq(call)) {
        firstDequeues.putIfAbsent(item(i), i);
      }
    }
    longestStay = new int[calls.size() + 1];
    Arrays.fill(longestStay, NONE);
    int best = NONE;
    for (int call : calls.byHorizon()) {
      if (inserts(calls.call(call)) && (best == NONE || leaves(call) > leaves(best))) {
        best = call;
        longestStay[calls.horizon(call)] = call;
      }
    }
    for (int i = 1; i < longestStay.length; i++) {
      longestStay[i] = longestStay[i] == NONE ? longestStay[i - 1] : longestStay[i];
    }
  }

  /** The first dequeue that goes wrong in one of these ways. */
  static Optional<Fault> find(Intervals calls, QueueSpec spec, Wording words) {
    return new QueueFaults(calls, spec, words).find();
  }

  private Optional<Fault> find() {
    Map<@Nullable Object, List<Integer>> returned = new HashMap<>();
    for (int dequeue : calls.byHorizon()) {
      Call call = calls.call(dequeue);
      Optional<Fault> fault = Optional.empty();
      if (QueueSpec.isDeq(call) && !spec.wasRefused(call)) {
        List<Integer> same = returned.computeIfAbsent(item(dequeue), item -> new ArrayList<>(1));
        same.add(dequeue);
        fault = fromNowhere(dequeue, same).or(() -> overtakes(dequeue));
      } else if (QueueSpec.isDeq(call) && !enqueues.containsKey(item(dequeue))) {
        fault = notEmpty(dequeue);
      }
      if (fault.isPresent()) {
        return fault;
      }
    }
    return Optional.empty();
  }

  /** {@code same} has the dequeues that have returned this item so far, ending with this one. */
  private Optional<Fault> fromNowhere(int dequeue, List<Integer> same) {
    Call call = calls.call(dequeue);
    List<Integer> sources = enqueues.getOrDefault(item(dequeue), List.of());
    if (sources.isEmpty()) {
      return Optional.of(
          Fault.inResults(words.ended(call) + ", which nobody had enqueued.", List.of(call)));
    }
    Call source = calls.call(sources.get(0));
    if (sources.get(0) >= calls.horizon(dequeue)) {
      String sentence = "%s before %s had begun.".formatted(words.ended(call), words.call(source));
      return Optional.of(Fault.inOrder(sentence, List.of(call, source)));
    }
    if (same.size() == 2 && sources.size() == 1) {
      Call first = calls.call(same.get(0));
      String both =
          words.call(first).equals(words.call(call))
              ? words.ended(call) + " twice"
              : words.call(first)
                  + " and "
                  + words.call(call)
                  + " both "
                  + Wording.ending(call.result());
      return Optional.of(
          Fault.inResults(both + ", but it was enqueued only once.", List.of(source, first, call)));
    }
    return Optional.empty();
  }

  private Optional<Fault> overtakes(int dequeue) {
    int enqueue = enqueues.getOrDefault(item(dequeue), List.of()).get(0);
    int older = longestStay[enqueue];
    if (older == NONE || leaves(older) < calls.horizon(dequeue)) {
      return Optional.empty();
    }
    return Optional.of(
        Fault.inOrder(
            "%s while %s was still ahead of it in the queue: %s had finished before %s began."
                .formatted(
                    words.ended(calls.call(dequeue)),
                    Values.show(item(older)),
                    words.call(calls.call(older)),
                    words.call(calls.call(enqueue))),
            calls.calls(older, enqueue, dequeue)));
  }

  /** Looks for items that, one after the other, were in the queue throughout the call. */
  private Optional<Fault> notEmpty(int dequeue) {
    List<Call> chain = new ArrayList<>();
    for (int covered = dequeue; covered < calls.horizon(dequeue); ) {
      int enqueue = longestStay[covered];
      if (enqueue == NONE || leaves(enqueue) <= covered) {
        return Optional.empty();
      }
      chain.add(calls.call(enqueue));
      covered = leaves(enqueue);
    }
    Call call = calls.call(dequeue);
    String named =
        chain.size() <= LONGEST_CHAIN_SHOWN
            ? words.listed(chain)
            : Wording.count(chain.size(), "call") + " from " + words.call(chain.get(0)) + " on";
    String why =
        chain.size() == 1
            ? "%s was in the queue: %s had finished, and no call had removed it."
                .formatted(Values.show(chain.get(0).op().arg()), words.call(chain.get(0)))
            : "the queue was never empty during the call: of %s, the first had finished before it,"
                    .formatted(named)
                + " and each of the others before the previous item could leave.";
    chain.add(call);
    return Optional.of(Fault.inOrder(words.ended(call) + ", but " + why, chain));
  }

  private boolean inserts(Call call) {
    return QueueSpec.isEnq(call) && !spec.wasRefused(call);
  }

  /** The first call that could have removed this enqueue's item. */
  private int leaves(int enqueue) {
    return Math.min(firstPendingDequeue, firstDequeues.getOrDefault(item(enqueue), calls.size()));
  }

  private @Nullable Object item(int i) {
    Call call = calls.call(i);
    return Plain.of(QueueSpec.isEnq(call) ? call.op().arg() : call.result());
  }
}
