package interleave.internal.grading.sheet;

import interleave.internal.grading.intake.Platform;
import interleave.internal.grading.sheet.Csv.Row;
import interleave.internal.grading.sheet.Sheet.Column;
import interleave.internal.grading.sheet.Sheet.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Where each platform's export has its students and its marks. */
final class Layouts {
  /** Someone may have typed a title above the header. */
  private static final int MOST_TITLE_ROWS = 5;

  /** "Quiz 3 [Total Pts: 10 Score] |664617". A calculated column has "up to" before its points. */
  private static final Pattern BLACKBOARD =
      Pattern.compile(
          "(?<title>.*?)\\s*\\[[^\\[\\]:]*:\\s*(?<upTo>[^\\[\\]\\d]*)(?<max>\\d[\\d.,]*)"
              + "\\s*(?<display>[^\\[\\]]*)]\\s*(\\|\\s*\\d+)?");

  /** "Quiz 3 Points Grade <Numeric MaxPoints:10 Weight:5>". */
  private static final Pattern BRIGHTSPACE =
      Pattern.compile(
          "(?i)(?<title>.*?) Points Grade\\s*(<Numeric(.*?Max\\W*Points\\W*(?<max>[\\d.,]+))?.*>)?");

  private Layouts() {}

  static Optional<Sheet> recognise(Csv csv) {
    List<Row> headers = csv.rows().stream().limit(MOST_TITLE_ROWS + 1).toList();
    return headers.stream()
        .flatMap(
            row ->
                canvas(csv, row)
                    .or(() -> brightspace(csv, row))
                    .or(() -> blackboard(csv, row))
                    .stream())
        .findFirst()
        .or(() -> headers.stream().flatMap(row -> Worksheet.of(csv, row).stream()).findFirst());
  }

  private static Optional<Sheet> canvas(Csv csv, Row header) {
    int id = header.find("ID");
    if (id < 0 || header.find("Student", "Student Name", "LastName") < 0) {
      return Optional.empty();
    }
    Optional<Row> possible =
        csv.below(header).stream().filter(row -> row.find("Points Possible") >= 0).findFirst();
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < header.cells().size(); i++) {
      String title = header.cell(i).replaceFirst("\\s*\\(\\d+\\)$", "");
      String max = possible.isPresent() ? possible.get().cell(i) : "";
      // Totals are "(read only)", and a column of notes has neither an id nor points.
      if (max.isEmpty() ? !title.equals(header.cell(i)) : Numbers.parse(max).isPresent()) {
        columns.add(new Column(i, title, max, ""));
      }
    }
    List<Entry> entries = new ArrayList<>();
    for (Row row : csv.below(header)) {
      int student = header.find("Student", "Student Name");
      String name = student < 0 ? fullName(header, row) : row.cell(student);
      if (row.find("Points Possible") < 0 && !(name + row.cell(id)).isEmpty()) {
        List<String> aliases =
            ids(row, id, header.find("SIS User ID"), header.find("SIS Login ID"));
        entries.add(new Entry(row, name, row.cell(id), aliases, Optional.empty()));
      }
    }
    return Optional.of(new Sheet(Platform.CANVAS, csv, header, columns, entries));
  }

  private static Optional<Sheet> brightspace(Csv csv, Row header) {
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < header.cells().size(); i++) {
      Matcher item = BRIGHTSPACE.matcher(header.cell(i));
      if (item.matches()) {
        String max = item.group("max");
        columns.add(new Column(i, item.group("title"), max == null ? "" : max, ""));
      }
    }
    int[] keys = {header.find("Username"), header.find("OrgDefinedId"), header.find("Email")};
    if (Math.max(keys[0], keys[1]) < 0
        || (columns.isEmpty() && header.find("End-of-Line Indicator") < 0)) {
      return Optional.empty();
    }
    List<Entry> entries =
        csv.below(header).stream()
            .map(row -> new Entry(row, fullName(header, row), "", ids(row, keys), Optional.empty()))
            .toList();
    return Optional.of(new Sheet(Platform.BRIGHTSPACE, csv, header, columns, entries));
  }

  private static Optional<Sheet> blackboard(Csv csv, Row header) {
    List<Column> columns = new ArrayList<>();
    boolean recognised = false;
    for (int i = 0; i < header.cells().size(); i++) {
      Matcher item = BLACKBOARD.matcher(header.cell(i));
      recognised |= item.matches() && i > 0;
      if (item.matches() && item.group("upTo").isEmpty()) {
        String max = item.group("max").replaceAll("[.,](?=\\d{3}([.,]|$))", "");
        columns.add(new Column(i, item.group("title"), max, unfit(item.group("display"), max)));
      }
    }
    if (!recognised) {
      return Optional.empty();
    }
    // Translated headers keep the order: last name, first name, username, student id.
    boolean translated = header.find("Username") < 0;
    int username = translated ? 2 : header.find("Username");
    int number = translated ? 3 : header.find("Student ID");
    if (translated && columns.stream().anyMatch(column -> column.index() <= username)) {
      return Optional.empty();
    }
    List<Entry> entries = new ArrayList<>();
    for (Row row : csv.below(header)) {
      String name = translated ? row.cell(1) + " " + row.cell(0) : fullName(header, row);
      entries.add(
          new Entry(row, name, row.cell(username), ids(row, username, number), Optional.empty()));
    }
    return Optional.of(new Sheet(Platform.BLACKBOARD, csv, header, columns, entries));
  }

  private static String unfit(String display, String max) {
    boolean points =
        !display.matches("Percentage|Letter|Text|Complete/Incomplete")
            || (display.equals("Percentage") && max.equals("100"));
    return points ? "" : "it shows as " + display + ". Let it show the score, and export it again.";
  }

  private static String fullName(Row header, Row row) {
    return (row.cell(header.find("First Name")) + " " + row.cell(header.find("Last Name"))).strip();
  }

  /** Brightspace puts # before an id, so that a spreadsheet keeps its leading zeros. */
  private static List<String> ids(Row row, int... columns) {
    return IntStream.of(columns)
        .mapToObj(column -> row.cell(column).replaceFirst("^#", ""))
        .filter(id -> !id.isEmpty())
        .toList();
  }
}
