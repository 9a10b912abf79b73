package interleave.explore;

/** Marks the memory, cells, locals and locks that the explorer hands to a construction. */
interface Provided {}
