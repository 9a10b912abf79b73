package interleave.explore;

import interleave.memory.Cell;
import interleave.memory.Strength;

/** A base cell as the search sees it. What it holds in a state is a small number, its content. */
final class Slot {
  /** The {@link Content#incoming} of a cell that is not being written. */
  static final int NONE = -1;

  /** The numbers of the cell's value and, while a write is open, of the value being written. */
  record Content(int value, int incoming) {}

  final int id;
  final Cell<?> cell;
  final Strength strength;
  final boolean isLock;
  final Values values = new Values();
  private final Interner<Content> contents = new Interner<>();

  /** The initial value must be numbered first, so that content 0 is the initial content. */
  Slot(int id, Cell<?> cell, Strength strength, boolean isLock) {
    this.id = id;
    this.cell = cell;
    this.strength = strength;
    this.isLock = isLock;
    content(0, NONE);
  }

  int content(int value, int incoming) {
    return contents.id(new Content(value, incoming));
  }

  Content content(int content) {
    return contents.get(content);
  }

  String show(int value) {
    return String.valueOf(values.get(value));
  }

  String showContent(int content) {
    Content now = content(content);
    return now.incoming == NONE
        ? show(now.value)
        : show(now.value) + " → " + show(now.incoming) + " (being written)";
  }
}
