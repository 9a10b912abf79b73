package interleave.internal.grading.own;

import interleave.internal.grading.exercise.CellAnswer;
import interleave.internal.grading.exercise.SourceFile;
import java.nio.file.Path;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One saved copy of an answer.
 *
 * @param file the answer file, or the notebook
 * @param where the same for a reader, as in "cell 24 of notebooks/1.3-peterson.ipynb"
 * @param saved when that file was last written, for whatever reason
 * @param cell what the notebook has, or null for the answer file
 */
public record Draft(
    SourceFile source, Path file, String where, Instant saved, @Nullable CellAnswer cell) {}
