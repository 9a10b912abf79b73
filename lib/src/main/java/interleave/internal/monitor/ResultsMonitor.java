package interleave.internal.monitor;

import interleave.history.Call;
import interleave.internal.model.Event;
import interleave.internal.model.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Keeps what each of the script's threads has been given so far. It objects to nothing. */
public record ResultsMonitor(int threads) implements Monitor<List<List<String>>> {
  @Override
  public List<List<String>> initial() {
    return Collections.nCopies(threads, List.of());
  }

  @Override
  public List<List<String>> next(List<List<String>> before, Event event) {
    if (!event.returns() || event.thread() >= threads || Call.VOID.equals(event.result())) {
      return before;
    }
    List<List<String>> after = new ArrayList<>(before);
    after.set(
        event.thread(),
        Stream.concat(before.get(event.thread()).stream(), Stream.of(Words.result(event)))
            .toList());
    return after;
  }

  @Override
  public boolean judgesResults() {
    return true;
  }

  @Override
  public String summary(Event last) {
    return last.describe();
  }
}
