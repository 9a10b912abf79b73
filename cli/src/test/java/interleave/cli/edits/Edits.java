package interleave.cli.edits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;

/** Makes the edits that a chapter suggests, as cells that check what its folded answers say. */
public abstract class Edits {
  record Cell(String source) {
    Cell with(String before, String after) {
      assertThat(source).containsOnlyOnce(before);
      return new Cell(source.replace(before, after));
    }
  }

  private final List<String> cells = new ArrayList<>();
  private List<String> lessons = List.of();

  /** One for each chapter. */
  public static List<Edits> all() {
    return List.of(
        new LockEdits(),
        new ObjectEdits(),
        new RegisterEdits(),
        new SnapshotEdits(),
        new UniversalEdits(),
        new ConsensusEdits(),
        new SpinEdits(),
        new MonitorEdits(),
        new ListEdits(),
        new QueueEdits(),
        new StackEdits(),
        new ProofEdits(),
        new QueueLockEdits());
  }

  /** The edited cells, given the code cells of all lessons. */
  public final List<String> cells(List<String> lessonCells) {
    lessons = lessonCells;
    cells.clear();
    make();
    return List.copyOf(cells);
  }

  abstract void make();

  final void run(String code) {
    cells.add(code);
  }

  final void run(Cell cell) {
    run(cell.source());
  }

  /** Runs the cell, and then statements that may call its value {@code it}. */
  final void check(Cell cell, String statements) {
    run(cell.source() + "\n// @check " + statements.replace('\n', ' '));
  }

  final void expect(String verdict, Cell cell) {
    check(cell, "it.expect(\"" + verdict + "\");");
  }

  /** The one cell that starts so and has these other texts. */
  final Cell cell(String start, String... others) {
    List<String> found =
        lessons.stream()
            .filter(source -> source.startsWith(start))
            .filter(source -> List.of(others).stream().allMatch(source::contains))
            .distinct()
            .toList();
    assertThat(found).as("cells that start with %s", start).hasSize(1);
    return new Cell(found.get(0));
  }

  @Override
  public String toString() {
    return getClass().getSimpleName();
  }
}
