package interleave.internal.grading.run;

import interleave.explore.Trace;
import interleave.history.Call;
import interleave.history.History;
import interleave.internal.explain.Story;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** A failed test that has something to draw. Its message holds the same as text, for an IDE. */
public final class Refutation extends AssertionFailedError {
  private static final long serialVersionUID = 1;
  private static final int LAST_CALLS = 16;

  final String sentence;
  final transient @Nullable Object picture;

  public Refutation(String sentence, @Nullable Object picture) {
    this(
        sentence,
        picture,
        picture instanceof Trace run && run.story().events().size() > Story.LONG ? end(run) : null);
  }

  private Refutation(String sentence, @Nullable Object picture, @Nullable History end) {
    super(sentence);
    this.sentence =
        end == null ? sentence : sentence + " The picture has the last calls of that run.";
    this.picture = end == null ? picture : end;
  }

  private static History end(Trace run) {
    List<Call> calls = run.history().calls();
    long from = calls.get(Math.max(0, calls.size() - LAST_CALLS)).start();
    return History.of(run.threads(), calls.stream().filter(call -> call.end() >= from).toList());
  }

  @Override
  public String getMessage() {
    return picture == null ? sentence : sentence + "\n" + picture;
  }
}
