package interleave.internal;

/**
 * Marks a class loader whose classes only the interpreter may run. What it defines is hollow, and
 * the real class files are its resources.
 */
public interface Confined {}
