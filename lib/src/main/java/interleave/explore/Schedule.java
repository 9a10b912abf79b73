package interleave.explore;

import interleave.internal.TextFiles;
import interleave.internal.explain.Turn;
import interleave.memory.MisuseException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which thread takes each step: {@code A B B A}, or {@code ABBA}. A step with a choice also says
 * which way it goes: a read that overlaps a write is {@code A:1}, {@code A:old} or {@code A:new}.
 * {@code A:flush} lets A's oldest buffered write reach memory. Steps after {@code repeat} form a
 * cycle.
 */
public final class Schedule {
  private static final int VERSION = 1;
  private static final int MAX_CHARS = 1 << 20;
  private static final Pattern HEADER =
      Pattern.compile("(?i)\\s*interleave-schedule\\s+(\\S+)\\s*");
  private static final Pattern TURN = Pattern.compile("([A-Za-z]|\\d{1,2})(?::(\\S+))?");

  /** Letters run together, of which the last may have a choice. Few words are made of a to f. */
  private static final Pattern RUN = Pattern.compile("([A-Z]{2,}|[a-f]{2,})(:\\S+)?");

  final List<Turn> turns;

  /** The index of the cycle's first step, or -1. */
  final int cycleStart;

  /** Variables whose accesses are steps, though a short survey of the code does not show it. */
  final List<String> variables;

  Schedule(List<Turn> turns, int cycleStart, List<String> variables) {
    this.variables = List.copyOf(variables);
    this.turns = List.copyOf(turns);
    this.cycleStart = cycleStart;
  }

  /**
   * Reads steps split by spaces, commas or lines. Threads are letters or ids; # starts a comment.
   */
  public static Schedule parse(String text) {
    return parse(text, "The schedule");
  }

  /** Reads a file written by {@link #save}, or one typed by hand. */
  public static Schedule load(Path file) {
    try {
      String text = TextFiles.read(file);
      if (text.isBlank()) {
        throw new MisuseException(file + " is empty. A schedule names threads, as in A B A.");
      }
      return parse(text, file.toString());
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the schedule " + file + ": " + e, e);
    }
  }

  private static Schedule parse(String text, String source) {
    if (text.length() > MAX_CHARS) {
      throw new MisuseException(source + " is longer than a schedule may be, 1 MiB.");
    }
    List<Turn> turns = new ArrayList<>();
    List<String> variables = new ArrayList<>();
    int cycleStart = -1;
    String clean = Normalizer.normalize(text, Normalizer.Form.NFKC).replaceAll("\\p{Cf}", "");
    String[] lines = clean.split("\\R", -1);
    for (int i = 0; i < lines.length; i++) {
      String where = lines.length == 1 ? source : source + ", line " + (i + 1);
      String line = lines[i].replaceFirst("#.*", "").replaceFirst("(?i)^\\s*schedule\\s*:", "");
      if (isHeader(line, where)) {
        continue;
      }
      for (String word : line.replaceAll("\\s*:\\s*", ":").split("[\\s,;]+", -1)) {
        if (word.equalsIgnoreCase("repeat") && cycleStart < 0) {
          cycleStart = turns.size();
        } else if (word.length() > 1 && word.startsWith("+")) {
          variables.add(word.substring(1));
        } else if (!word.isEmpty()) {
          split(word).forEach(part -> turns.add(turn(part, where)));
        }
      }
    }
    if (cycleStart == turns.size()) {
      throw new MisuseException(source + " has no steps after \"repeat\".");
    }
    return new Schedule(turns, cycleStart, variables);
  }

  private static List<String> split(String word) {
    Matcher run = RUN.matcher(word);
    if (!run.matches()) {
      return List.of(word);
    }
    int last = run.end(1) - 1;
    return IntStream.rangeClosed(0, last)
        .mapToObj(i -> word.substring(i, i < last ? i + 1 : word.length()))
        .toList();
  }

  private static boolean isHeader(String line, String where) {
    Matcher header = HEADER.matcher(line);
    if (!header.matches()) {
      return false;
    }
    if (!header.group(1).equals(String.valueOf(VERSION))) {
      throw new MisuseException(
          "%s: this is schedule format %s, and this release reads format %d. Update Interleave."
              .formatted(where, header.group(1), VERSION));
    }
    return true;
  }

  private static Turn turn(String word, String where) {
    Matcher turn = TURN.matcher(word);
    if (!turn.matches()) {
      throw new MisuseException(
          ("%s: \"%s\" is not a step. Write a thread's letter, as in A B A, with what an"
                  + " overlapping read returns after a colon, as in A:1 or A:old.")
              .formatted(where, word.length() > 40 ? word.substring(0, 40) + "…" : word));
    }
    char first = turn.group(1).toUpperCase(Locale.ROOT).charAt(0);
    int thread = Character.isDigit(first) ? Integer.parseInt(turn.group(1)) : first - 'A';
    return new Turn(thread, turn.group(2) == null ? "" : turn.group(2));
  }

  /** Writes the schedule, with its format's version, to a file. */
  public void save(Path file) {
    try {
      TextFiles.write(
          file, out -> out.write("interleave-schedule " + VERSION + "\n" + this + "\n"));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file + ": " + e, e);
    }
  }

  /** The number of steps, counting a cycle's once. */
  public int length() {
    return turns.size();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Schedule that
        && that.turns.equals(turns)
        && that.variables.equals(variables)
        && that.cycleStart == cycleStart;
  }

  @Override
  public int hashCode() {
    return 31 * turns.hashCode() + cycleStart;
  }

  @Override
  public String toString() {
    List<String> words = new ArrayList<>(turns.stream().map(Turn::toString).toList());
    if (cycleStart >= 0) {
      words.add(cycleStart, "repeat");
    }
    variables.forEach(variable -> words.add("+" + variable));
    return String.join(" ", words);
  }
}
