package interleave.internal.grading.intake;

import interleave.internal.grading.exercise.SourceFile;

/**
 * One version of a student's answer.
 *
 * @param path where it is in the upload
 * @param source named as the exercise's answer file, whatever the student called it
 */
public record Copy(String path, SourceFile source) {}
