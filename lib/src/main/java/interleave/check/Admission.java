package interleave.check;

import interleave.history.Call;
import interleave.history.History;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Refuses a history on which a verdict would mean nothing, and sorts the rest by object. */
final class Admission {
  /** The calls on one object. */
  static final class Subject {
    private final String name;
    final Spec<?> spec;
    final List<Call> calls = new ArrayList<>();

    /** The first call whose result its method never gives. */
    @Nullable Call impossible;

    private int writer = -1;

    private Subject(String name, Spec<?> spec) {
      this.name = name;
      this.spec = spec;
    }
  }

  private final Consistency condition;
  private final History history;

  private Admission(Consistency condition, History history) {
    this.condition = condition;
    this.history = history;
  }

  /** The objects by name. Throws {@link BadCallException} for the first call that is refused. */
  static Map<String, Subject> admit(
      Consistency condition, History history, Function<String, @Nullable Spec<?>> specs) {
    Admission admission = new Admission(condition, history);
    Map<String, Subject> subjects = new LinkedHashMap<>();
    Subject subject = null;
    for (Call call : history.calls()) {
      if (subject == null || !subject.name.equals(call.object())) {
        subject = subjects.get(call.object());
      }
      if (subject == null) {
        Spec<?> spec = specs.apply(call.object());
        if (spec == null) {
          throw new BadCallException(call, "No specification is given for " + call.object() + ".");
        }
        subject = new Subject(call.object(), spec);
        subjects.put(call.object(), subject);
      }
      admission.admit(call, subject);
    }
    return subjects;
  }

  private void admit(Call call, Subject subject) {
    if (subject.spec instanceof ShippedSpec<?> spec) {
      try {
        spec.require(call.thread(), call.op());
      } catch (IllegalArgumentException e) {
        throw new BadCallException(call, String.valueOf(e.getMessage()));
      }
      if (subject.impossible == null && !call.pending() && spec.neverGives(call)) {
        subject.impossible = call;
      }
    } else {
      Machine.apply(subject.spec, subject.spec.initial(), call);
    }
    if (condition == Consistency.SAFE || condition == Consistency.REGULAR) {
      requireSingleWriter(call, subject);
    }
    subject.calls.add(call);
  }

  private void requireSingleWriter(Call call, Subject subject) {
    if (!(subject.spec instanceof RegisterSpec)) {
      throw new BadCallException(
          call,
          "Only a register can be " + condition.adjective() + ". Check linearizability instead.");
    }
    if (RegisterSpec.isRead(call)) {
      return;
    }
    if (!RegisterSpec.isWrite(call)) {
      throw new BadCallException(
          call,
          "Being %s is defined for reads and writes, not for %s. Check linearizability instead."
              .formatted(condition.adjective(), call.op().method()));
    }
    if (subject.writer >= 0 && subject.writer != call.thread()) {
      Wording words = new Wording(history);
      throw new BadCallException(
          call,
          "Being %s is defined for a single writer, but both %s and %s write %s. Check linearizability instead."
              .formatted(
                  condition.adjective(),
                  words.thread(subject.writer),
                  words.thread(call.thread()),
                  call.object()));
    }
    subject.writer = call.thread();
  }
}
