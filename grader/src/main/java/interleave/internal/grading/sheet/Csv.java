package interleave.internal.grading.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import interleave.internal.TextFiles;
import interleave.internal.grading.exercise.GradingException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A table as a platform or a spreadsheet saves it. Cells can change while all other bytes stay. */
public final class Csv {
  private static final String MARK = "\uFEFF";
  private static final String DELIMITERS = ",;\t|";
  private static final List<String> ENCODINGS =
      List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE");

  /**
   * One record, which may span several lines.
   *
   * @param number as a spreadsheet counts rows, from 1
   * @param start where it begins in the text
   */
  public record Row(int number, int start, List<String> cells) {
    /** Without the spaces around it. It is "" if there is no such column. */
    public String cell(int column) {
      boolean there = column >= 0 && column < cells.size();
      return there ? cells.get(column).replaceAll("^[\\h\\v]+|[\\h\\v]+$", "") : "";
    }

    /** The first column that holds one of these, whatever the case and spacing; or -1. */
    public int find(String... titles) {
      List<String> wanted = Stream.of(titles).map(PersonNames::letters).toList();
      for (int column = 0; column < cells.size(); column++) {
        if (wanted.contains(PersonNames.letters(cell(column)))) {
          return column;
        }
      }
      return -1;
    }
  }

  private final byte[] bytes;
  private final String text;
  private final char delimiter;
  private final List<Row> rows = new ArrayList<>();

  private Csv(byte[] bytes, String text, char delimiter) throws IOException {
    this.bytes = bytes;
    this.text = text;
    this.delimiter = delimiter;
    CSVFormat format = CSVFormat.RFC4180.builder().setDelimiter(delimiter).get();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord row : parser) {
        if (!row.stream().allMatch(String::isBlank)) {
          int start = (int) row.getCharacterPosition();
          rows.add(new Row((int) row.getRecordNumber(), start, row.toList()));
        }
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** What {@code reader} makes of the file, with the first delimiter for which that is anything. */
  public static <T> Optional<T> read(Path file, Function<Csv, Optional<T>> reader)
      throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new GradingException("There is no file " + file + ".");
    }
    refuseWorkbook(file);
    String text = TextFiles.read(file);
    byte[] bytes = Files.readAllBytes(file);
    List<String> faults = new ArrayList<>();
    for (char delimiter : likeliestFirst(text)) {
      try {
        Csv csv = new Csv(bytes, text, delimiter);
        Optional<T> read = reader.apply(csv);
        if (read.isPresent()) {
          return read;
        }
        faults.add("");
      } catch (IOException e) {
        faults.add(String.valueOf(e.getMessage()));
      }
    }
    if (!faults.get(0).isEmpty()) {
      throw new GradingException(file + " has a stray or missing quote: " + faults.get(0));
    }
    return Optional.empty();
  }

  private static void refuseWorkbook(Path file) throws IOException {
    try (var in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(4), ISO_8859_1);
      if (start.equals("PK\3\4") || start.equals("\u00D0\u00CF\u0011\u00E0")) {
        throw new GradingException(file + " is a workbook or a zip. Export or save it as CSV.");
      }
    }
  }

  private static List<Character> likeliestFirst(String text) {
    Comparator<Character> byCount =
        Comparator.comparingLong(delimiter -> text.chars().filter(c -> c == delimiter).count());
    return DELIMITERS.chars().mapToObj(c -> (char) c).sorted(byCount.reversed()).toList();
  }

  /** All but the empty ones. */
  public List<Row> rows() {
    return List.copyOf(rows);
  }

  /** The rows after this one. */
  public List<Row> below(Row header) {
    return rows.stream().filter(row -> row.number() > header.number()).toList();
  }

  /** Whether it is in a Unicode encoding. Else its letters were guessed to be Western ones. */
  public boolean isUnicode() {
    return unicode().isPresent();
  }

  /** The file with these numbers in one column. They are given by the number of their row. */
  byte[] with(int column, Map<Integer, String> numbers) throws IOException {
    Optional<Charset> unicode = unicode();
    if (unicode.isPresent()) {
      boolean marked = bytes.length > text.getBytes(unicode.get()).length;
      return ((marked ? MARK : "") + changed(column, numbers)).getBytes(unicode.get());
    }
    // Whatever the code page, delimiters and digits are ASCII, and all else is copied as bytes.
    String raw = new String(bytes, ISO_8859_1);
    String mark = new String(MARK.getBytes(UTF_8), ISO_8859_1);
    int start = raw.startsWith(mark) ? mark.length() : 0;
    String changed = new Csv(bytes, raw.substring(start), delimiter).changed(column, numbers);
    return (raw.substring(0, start) + changed).getBytes(ISO_8859_1);
  }

  private Optional<Charset> unicode() {
    return ENCODINGS.stream()
        .map(Charset::forName)
        .filter(
            charset ->
                Arrays.equals(bytes, text.getBytes(charset))
                    || Arrays.equals(bytes, (MARK + text).getBytes(charset)))
        .findFirst();
  }

  private String changed(int column, Map<Integer, String> numbers) {
    StringBuilder changed = new StringBuilder();
    int copied = 0;
    for (Row row : rows) {
      String number = numbers.get(row.number());
      if (number == null) {
        continue;
      }
      int start = row.start();
      int last = Math.min(column, row.cells().size() - 1);
      for (int i = 0; i < last; i++) {
        start = end(start, row.cells().get(i)) + 1;
      }
      int end = end(start, row.cells().get(last));
      boolean quote = text.startsWith("\"", start) || number.indexOf(delimiter) >= 0;
      changed.append(text, copied, last == column ? start : end);
      changed.append(String.valueOf(delimiter).repeat(column - last));
      changed.append(quote ? '"' + number + '"' : number);
      copied = end;
    }
    return changed.append(text, copied, text.length()).toString();
  }

  /** Where the cell ends that starts here and has this value. */
  private int end(int start, String value) {
    boolean quoted = text.startsWith("\"", start);
    int end = start + (quoted ? value.replace("\"", "\"\"").length() + 2 : value.length());
    while (end < text.length() && (delimiter + "\r\n").indexOf(text.charAt(end)) < 0) {
      end++; // Spaces after a closing quote.
    }
    return end;
  }
}
