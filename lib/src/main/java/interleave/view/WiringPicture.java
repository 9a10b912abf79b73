package interleave.view;

import interleave.internal.Names;
import interleave.internal.explain.Wires;
import interleave.internal.explain.Wires.Wire;
import interleave.internal.model.Words;
import interleave.memory.MisuseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A construction's cells, with their writers and readers. A few stand in a row, with arrows from
 * the writers above and to the readers below. More, and tables, name their threads in each box.
 * After the whole comes a still for each thread's part.
 */
final class WiringPicture {
  private static final int EVERYONE = -1;
  private static final int MOST_IN_A_ROW = 8;
  private static final int MOST_BANKS = 24;
  private static final double WIDEST = 920;
  private static final double GAP = 10;
  private static final double CHIP = 24;

  private final Wires wires;
  private final List<Bank> banks;
  private final List<Bank.Box> boxes;
  private final boolean arrows;

  WiringPicture(Wires wires) {
    this.wires = wires;
    banks = Bank.of(wires.wires());
    if (banks.isEmpty() || banks.size() > MOST_BANKS) {
      throw new MisuseException(
          "Diagram.wiring draws 1 to %d shared variables or arrays of them, and %s has %d."
              .formatted(MOST_BANKS, wires.title(), banks.size()));
    }
    boxes = banks.stream().flatMap(bank -> bank.boxes().stream()).toList();
    arrows =
        boxes.size() <= MOST_IN_A_ROW
            && boxes.size() * (rowBoxWidth() + GAP) <= WIDEST
            && banks.stream().allMatch(bank -> bank.dimensions() < 2);
  }

  Storyboard draw() {
    List<Storyboard.Still> stills = new ArrayList<>();
    stills.add(new Storyboard.Still(sketch(EVERYONE), "All threads", summary(), listing()));
    for (int thread : threads(all(Wire::readers) | all(Wire::writers))) {
      String position = "Thread " + Names.thread(thread);
      stills.add(new Storyboard.Still(sketch(1 << thread), position, part(thread), ""));
    }
    Legend legend = new Legend();
    if (arrows) {
      legend.arrow("heavy", "writes").arrow("dashed", "is read by");
    } else {
      legend.disc("solid", "writes it").disc("hollow", "reads it");
    }
    legend.box("wash " + Sketch.hue(0), "in the colour of its only writer");
    return new Storyboard("The cells of " + wires.title(), legend, stills, 0, -1);
  }

  /** The picture, with all faint but what concerns the threads in {@code focus}. */
  private Sketch sketch(int focus) {
    Sketch sketch = new Sketch();
    if (arrows) {
      row(sketch, focus);
    } else {
      for (Bank bank : banks) {
        grid(sketch, bank, focus, sketch.height() == 0 ? 0 : sketch.height() + GAP);
      }
    }
    return sketch;
  }

  private void row(Sketch sketch, int focus) {
    double wide = rowBoxWidth();
    double span = Math.max(Math.max(440, 60.0 * wires.threads()), boxes.size() * (wide + GAP));
    double left = 70;
    double top = 88;
    double high = 52;
    double bottom = 2 * top + high - 18;
    sketch.text("muted", 0, 18, "writers");
    sketch.text("muted", 0, top + high / 2, "cells");
    sketch.text("muted", 0, bottom, "readers");
    List<Integer> writers = threads(all(Wire::writers));
    List<Integer> readers = threads(all(Wire::readers));
    for (int i = 0; i < boxes.size(); i++) {
      Bank.Box box = boxes.get(i);
      double x = spread(left, span, i, boxes.size());
      sketch.box(look(box.wire(), focus), x - wide / 2, top, wide, high);
      sketch.text("code mid", x, top + 16, name(box));
      sketch.text("mid muted", x, top + 37, kind(box));
      List<Integer> own = threads(box.wire().writers());
      for (int thread : own) {
        double from = spread(left, span, writers.indexOf(thread), writers.size());
        double port = spread(x - wide / 4, wide / 2, own.indexOf(thread), own.size());
        sketch.arrow("heavy " + ink(thread, focus), from, 18 + Sketch.TOKEN, port, top - 1);
      }
      own = threads(box.wire().readers());
      for (int thread : own) {
        double to = spread(left, span, readers.indexOf(thread), readers.size());
        double port = spread(x - wide / 4, wide / 2, own.indexOf(thread), own.size());
        double slant = Math.atan2(bottom - top - high, to - port);
        sketch.arrow(
            "dashed " + ink(thread, focus),
            port,
            top + high,
            to - (Sketch.TOKEN + 2) * Math.cos(slant),
            bottom - (Sketch.TOKEN + 2) * Math.sin(slant));
      }
    }
    writers.forEach(
        t -> sketch.badge("solid", t, spread(left, span, writers.indexOf(t), writers.size()), 18));
    readers.forEach(
        t ->
            sketch.badge(
                "hollow", t, spread(left, span, readers.indexOf(t), readers.size()), bottom));
  }

  private void grid(Sketch sketch, Bank bank, int focus, double top) {
    List<String> kinds = bank.boxes().stream().map(WiringPicture::kind).distinct().toList();
    String name = Sketch.clip(bank.name(), 70);
    sketch.text("code bold", 0, top + 10, name);
    if (kinds.size() == 1) {
      sketch.text("muted", Sketch.measure(name) + 14, top + 10, kinds.get(0));
    }
    double wide = 0;
    for (Bank.Box box : bank.boxes()) {
      wide =
          Math.max(
              wide,
              Math.max(contentWidth(box.wire()), kinds.size() > 1 ? Sketch.measure(kind(box)) : 0));
    }
    wide = Math.max(wide + 16, bank.boxes().size() <= 16 ? 108 : 0);
    double high = kinds.size() > 1 ? 58 : 40;
    boolean table = bank.dimensions() == 2;
    double left = table ? 52 : 2;
    List<Integer> rows = bank.boxes().stream().map(Bank.Box::row).distinct().sorted().toList();
    List<Integer> columns =
        bank.boxes().stream().map(Bank.Box::column).distinct().sorted().toList();
    int across = table ? columns.size() : (int) Math.max(1, WIDEST / (wide + 4));
    double first = top + (bank.dimensions() == 0 ? 24 : 46);
    for (int i = 0; table && i < rows.size(); i++) {
      sketch.text("muted end", left - 8, first + (high + 4) * i + high / 2, "i = " + rows.get(i));
    }
    for (int i = 0; bank.dimensions() > 0 && i < columns.size(); i++) {
      int line = i / across;
      double x = left + (wide + 4) * (i % across) + wide / 2;
      sketch.text(
          "muted mid",
          x,
          first + (high + 26) * line - 11,
          (table ? "j = " : "i = ") + columns.get(i));
    }
    for (Bank.Box box : bank.boxes()) {
      int column = columns.indexOf(box.column());
      int line = column / across;
      double x = left + (wide + 4) * (column % across);
      double y = first + (high + 4) * rows.indexOf(box.row()) + (high + 26) * line;
      sketch.box(look(box.wire(), focus), x, y, wide, high);
      content(sketch, box.wire(), focus, x + (wide - contentWidth(box.wire())) / 2, y + 20);
      if (kinds.size() > 1) {
        sketch.text("muted mid", x + wide / 2, y + 44, kind(box));
      }
    }
  }

  /** The writers, an arrow and the readers. */
  private static void content(Sketch sketch, Wire wire, int focus, double left, double y) {
    if ((wire.readers() | wire.writers()) == 0) {
      sketch.text("muted mid", left + contentWidth(wire) / 2, y, "–");
      return;
    }
    double x = left;
    for (int thread : threads(wire.writers())) {
      sketch.chip("solid" + faint(1 << thread, focus), thread, x + CHIP / 2, y);
      x += CHIP;
    }
    sketch.arrow("muted", x + 3, y, x + CHIP - 2, y);
    for (int thread : threads(wire.readers())) {
      x += CHIP;
      sketch.chip("hollow" + faint(1 << thread, focus), thread, x + CHIP / 2, y);
    }
  }

  private static double contentWidth(Wire wire) {
    return CHIP * (1 + Integer.bitCount(wire.writers()) + Integer.bitCount(wire.readers()));
  }

  private double rowBoxWidth() {
    return boxes.stream()
            .mapToDouble(box -> Math.max(Sketch.measure(name(box)), Sketch.measure(kind(box))))
            .max()
            .orElse(0)
        + 14;
  }

  private String summary() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    wires.wires().forEach(wire -> counts.merge(kind(wire), 1, Integer::sum));
    List<String> kinds = new ArrayList<>();
    counts.forEach((kind, count) -> kinds.add(Words.count(count, kind + " cell")));
    return "%s, as used in %s of this script.%s"
        .formatted(
            Names.and(kinds),
            wires.complete() ? "all the schedules" : "a sample of the schedules",
            wires.heap() ? " Objects that the calls make are not drawn." : "");
  }

  private String listing() {
    return boxes.stream()
        .map(
            box ->
                "%s: %s, written by %s, read by %s."
                    .formatted(
                        box.wire().name(),
                        kind(box),
                        Playback.names(threads(box.wire().writers())),
                        Playback.names(threads(box.wire().readers()))))
        .collect(Collectors.joining("\n"));
  }

  private String part(int thread) {
    return "%s writes %s. It reads %s."
        .formatted(
            Words.threads(1 << thread), used(thread, Wire::writers), used(thread, Wire::readers));
  }

  private String used(int thread, ToIntFunction<Wire> users) {
    List<String> names =
        wires.wires().stream()
            .filter(wire -> (users.applyAsInt(wire) >> thread & 1) != 0)
            .map(Wire::name)
            .toList();
    return names.isEmpty()
        ? "nothing"
        : names.size() > MOST_IN_A_ROW ? Words.count(names.size(), "cell") : Names.and(names);
  }

  private int all(ToIntFunction<Wire> users) {
    return wires.wires().stream().mapToInt(users).reduce(0, (a, b) -> a | b);
  }

  private static String name(Bank.Box box) {
    return Sketch.clip(box.wire().name(), 40);
  }

  private static String kind(Bank.Box box) {
    return box.cells() > 1
        ? Words.count(box.cells(), box.wire().strength() + " cell")
        : kind(box.wire());
  }

  /** "safe SRSW". A cell that lacks a reader or a writer here is just "safe". */
  private static String kind(Wire wire) {
    int readers = Integer.bitCount(wire.readers());
    int writers = Integer.bitCount(wire.writers());
    return readers == 0 || writers == 0
        ? wire.strength()
        : wire.strength() + (readers > 1 ? " MR" : " SR") + (writers > 1 ? "MW" : "SW");
  }

  private static String look(Wire wire, int focus) {
    boolean owned = Integer.bitCount(wire.writers()) == 1;
    return "wash "
        + (owned ? Sketch.hue(Integer.numberOfTrailingZeros(wire.writers())) : "muted")
        + faint(wire.readers() | wire.writers(), focus);
  }

  private static String ink(int thread, int focus) {
    return Sketch.hue(thread) + faint(1 << thread, focus);
  }

  private static String faint(int threads, int focus) {
    return focus == EVERYONE || (threads & focus) != 0 ? "" : " faint";
  }

  private static double spread(double left, double span, int index, int count) {
    return left + span * (index + 0.5) / count;
  }

  private static List<Integer> threads(int mask) {
    return IntStream.range(0, Integer.SIZE).filter(t -> (mask >> t & 1) != 0).boxed().toList();
  }
}
