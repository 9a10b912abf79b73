package interleave.internal.grading.mutation;

/** The characters of a source file from {@code start} up to {@code end}. */
record Span(int start, int end) {
  Span through(Span last) {
    return new Span(start, last.end);
  }

  Span until(Span next) {
    return new Span(start, next.start);
  }
}
