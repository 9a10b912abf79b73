package interleave.internal.java.heap;

import java.util.Arrays;

/**
 * Numbers a state's objects in the order in which its variables and then its threads reach them.
 * Garbage vanishes, and states that differ only in the order of allocation become one.
 */
public final class Renumbering {
  private final World world;
  private int[] numbers = new int[16];
  private int[] order = new int[16];
  private int[] table = new int[16];
  private int count;

  public Renumbering(World world) {
    this.world = world;
  }

  /** Rewrites the state, whose objects are for now the first {@code size} of {@code objects}. */
  public void apply(int[] state, int[] objects, int size) {
    if (size > numbers.length) {
      numbers = new int[2 * size];
      order = new int[2 * size];
      table = new int[2 * size];
    }
    Arrays.fill(numbers, 0, size, -1);
    count = 0;
    int fields = world.tableField();
    int first = world.firstPlace();
    int next = 0;
    for (int i = 0; i < fields; i++) {
      int field = i + first < fields ? i + first : i + first - fields;
      Pieces pieces = world.pieces(field);
      if (pieces.refers()) {
        reach(pieces.tuple(state[field]));
        for (; next < count; next++) {
          reach(world.objects.tuple(objects[order[next]]));
        }
      }
    }
    boolean moved = false;
    for (int number = 0; number < count; number++) {
      moved |= order[number] != number;
    }
    for (int number = 0; number < count; number++) {
      int piece = objects[order[number]];
      table[number] = moved ? world.objects.renumbered(piece, numbers) : piece;
    }
    for (int field = 0; moved && field < fields; field++) {
      Pieces pieces = world.pieces(field);
      if (pieces.refers()) {
        state[field] = pieces.renumbered(state[field], numbers);
      }
    }
    state[fields] = world.tables.id(table, count);
  }

  private void reach(int[] tuple) {
    for (int i = 1; i < tuple.length; i++) {
      if (numbers[tuple[i]] < 0) {
        numbers[tuple[i]] = count;
        order[count++] = tuple[i];
      }
    }
  }

  /** By new number, the number that each object had before the last {@link #apply}. */
  public int[] former() {
    return Arrays.copyOf(order, count);
  }
}
