package interleave.internal.grading.exercise;

import java.util.List;

/**
 * An answer that was written in a notebook.
 *
 * @param cell the number of the cell that declares its class
 * @param className what the class is called there
 * @param source a file in which each line of that cell has the same number
 * @param outside the notebook's variables that it names, which are not in the file
 */
public record CellAnswer(int cell, String className, SourceFile source, List<String> outside) {}
