package repair_mrsw.solution;

import interleave.memory.Cell;
import interleave.memory.Memory;
import interleave.memory.Register;
import interleave.memory.ThreadID;
import interleave.registers.Stamped;

/** Half of the table: entry [i][j], for i up to j, is reader j's news from reader i. */
public class BookStyle implements Register<Integer> {
  private int n;
  private Register<Stamped<Integer>>[][] table; // The diagonal is the writer's.
  private long lastStamp; // Only the writer uses it.

  @SuppressWarnings("unchecked") // Java cannot make an array of a generic type.
  public BookStyle(Memory memory, Cell<Integer> cell) {
    n = cell.readers().size();
    table = (Register<Stamped<Integer>>[][]) new Register<?>[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = i; j < n; j++) {
        Cell<Stamped<Integer>> entry =
            cell.part("table[" + i + "][" + j + "]", Stamped.initial(cell.initial()));
        table[i][j] = memory.atomic(entry.writtenBy(i == j ? n : i).readBy(j));
      }
    }
  }

  @Override
  public Integer read() {
    int me = ThreadID.get();
    Stamped<Integer> newest = table[me][me].read();
    for (int i = 0; i < me; i++) {
      Stamped<Integer> news = table[i][me].read();
      if (news.stamp() > newest.stamp()) {
        newest = news;
      }
    }
    // Upwards, here and in write(): a reader cannot tell those below it, so they must know first.
    for (int j = me + 1; j < n; j++) {
      table[me][j].write(newest);
    }
    return newest.value();
  }

  @Override
  public void write(Integer value) {
    lastStamp++;
    Stamped<Integer> stamped = new Stamped<>(lastStamp, value);
    for (int i = 0; i < n; i++) {
      table[i][i].write(stamped);
    }
  }
}
