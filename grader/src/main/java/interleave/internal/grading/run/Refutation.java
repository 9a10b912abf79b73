package interleave.internal.grading.run;

import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** A failed test that has something to draw. Its message holds the same as text, for an IDE. */
public final class Refutation extends AssertionFailedError {
  private static final long serialVersionUID = 1;

  final String sentence;
  final transient @Nullable Object picture;

  public Refutation(String sentence, @Nullable Object picture) {
    super(picture == null ? sentence : sentence + "\n" + picture);
    this.sentence = sentence;
    this.picture = picture;
  }
}
