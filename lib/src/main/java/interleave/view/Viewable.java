package interleave.view;

/** Lets a class of your own draw itself as a cell's last value. Its toString is the text form. */
public interface Viewable {
  /** An HTML fragment, used as it is: escape any text in it. It may hold {@link Views#html}. */
  String toHtml();
}
