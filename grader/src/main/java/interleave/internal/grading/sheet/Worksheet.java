package interleave.internal.grading.sheet;

import interleave.internal.grading.intake.Platform;
import interleave.internal.grading.sheet.Csv.Row;
import interleave.internal.grading.sheet.Sheet.Column;
import interleave.internal.grading.sheet.Sheet.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Moodle's grading worksheet. Its headers are translated, so its cells tell what each holds. */
final class Worksheet {
  /** "Participant 12", "Teilnehmer/in12". */
  private static final String PARTICIPANT = "\\p{L}[\\p{L}\\p{M}\\h/:*().·]*\\d+";

  private static final String[] GRADE = {
    "Grade", "Bewertung", "Note", "Calificación", "Valutazione", "Cijfer", "Nota", "Ocena"
  };

  private final Row header;
  private final List<Row> rows;

  private Worksheet(Row header, List<Row> rows) {
    this.header = header;
    this.rows = rows;
  }

  static Optional<Sheet> of(Csv csv, Row header) {
    List<Row> rows = csv.below(header);
    int id = Math.max(0, header.find("Identifier", "ID"));
    if (rows.isEmpty()
        || header.cells().size() < 2
        || header.cell(id).matches(PARTICIPANT + "|submission")
        || !rows.stream().allMatch(row -> row.cell(id).matches(PARTICIPANT))) {
      return Optional.empty();
    }
    Worksheet sheet = new Worksheet(header, rows);
    List<Entry> entries = rows.stream().map(row -> sheet.entry(row, id)).toList();
    return Optional.of(new Sheet(Platform.MOODLE, csv, header, sheet.columns(), entries));
  }

  /** The grade comes just before its maximum, which is the same in every row. */
  private List<Column> columns() {
    int grade = header.find(GRADE);
    for (int i = header.cells().size() - 2; grade < 0 && i > 0; i--) {
      grade = holdsMarks(i) && Numbers.parse(constant(i + 1)).isPresent() ? i : -1;
    }
    if (grade >= 0) {
      return List.of(column(grade));
    }
    return IntStream.range(1, header.cells().size())
        .filter(this::holdsMarks)
        .mapToObj(this::column)
        .toList();
  }

  private Column column(int index) {
    int named = header.find("Maximum grade");
    String max = constant(named < 0 ? index + 1 : named);
    // In place of a maximum, a scale has its steps, one to a line.
    boolean scale = header.find("Scale") >= 0 || max.contains("\n");
    String unfit = scale ? "it is graded on a scale. Choose points, and download it again." : "";
    return new Column(index, header.cell(index), max, unfit);
  }

  private boolean holdsMarks(int column) {
    return rows.stream()
        .map(row -> row.cell(column))
        .allMatch(cell -> cell.isEmpty() || cell.equals("-") || Numbers.parse(cell).isPresent());
  }

  /** What every row has in this column, or "". */
  private String constant(int column) {
    String first = rows.get(0).cell(column);
    return rows.stream().allMatch(row -> row.cell(column).equals(first)) ? first : "";
  }

  private Entry entry(Row row, int id) {
    // With blind marking there is no name, and the status comes next.
    int name = header.find("Full name") < 0 ? id + 1 : header.find("Full name");
    boolean named = name != header.find("Status") && !holdsMarks(name);
    List<String> aliases = new ArrayList<>(List.of(row.cell(id)));
    aliases.add(row.cell(header.find("Username")));
    aliases.add(row.cell(header.find("ID number")));
    row.cells().stream()
        .filter(cell -> cell.matches("\\S+@\\S+"))
        .findFirst()
        .ifPresent(aliases::add);
    aliases.removeIf(String::isEmpty);
    return new Entry(
        row,
        named ? row.cell(name) : "",
        row.cell(id).replaceAll("\\D", ""),
        aliases,
        Optional.of(row.cell(header.find("Status")))
            .filter(status -> status.startsWith("Submitted"))
            .map(status -> status.matches("(?s).*\\d \\w+ late\\b.*")));
  }
}
