package interleave.internal.grading.handout;

import interleave.internal.grading.report.Markdown;

/**
 * The instructor's new version of a cell that the student changed or deleted. It is Markdown, so it
 * is never run and never read as an answer.
 */
final class Offer {
  /** In the metadata: the id of the cell that it is for, and its own fingerprint. */
  static final String NOTE = "offer";

  static final String HEADING = "Update from your instructor";

  private Offer() {}

  static Cell ofChanged(Cell their) {
    return of(
        their,
        "The cell above is kept as you had it. This is its new version: take what you need, then delete this cell.");
  }

  static Cell ofDeleted(Cell their) {
    return of(
        their,
        "This is the new version of a cell that your notebook does not have. Delete it if you do not need it.");
  }

  private static Cell of(Cell their, String explanation) {
    String text = their.source().stripTrailing();
    if (!their.type().equals("markdown")) {
      text = Markdown.fenced(their.isCode() ? "java" : "", text);
    }
    Cell offer = Cell.markdown("> **" + HEADING + ".** " + explanation + "\n\n" + text);
    if (their.json().has("attachments")) {
      offer.json().add("attachments", their.json().get("attachments").deepCopy());
    }
    offer.setNote(NOTE, their.id() + " " + offer.fingerprint());
    return offer;
  }

  /** Whether this is an offer for that cell, and the student has not written in it. */
  static boolean isUntouched(Cell cell, Cell their) {
    return cell.note(NOTE).equals(their.id() + " " + cell.fingerprint());
  }
}
