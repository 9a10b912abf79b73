package interleave.internal.grading.sheet;

/**
 * A student as the download knows them.
 *
 * @param submission the label of their row in the gradebook, which no other has
 * @param id or ""
 * @param row an id in the sheet that the instructor says is theirs, or ""
 */
public record Person(String submission, String name, String id, String row) {}
