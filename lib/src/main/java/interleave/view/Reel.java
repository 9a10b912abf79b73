package interleave.view;

import interleave.internal.Listing;
import interleave.internal.Names;
import interleave.internal.model.Event;
import interleave.internal.model.Film;
import interleave.internal.model.Position;
import interleave.internal.model.Scene;
import interleave.internal.model.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Packs scenes and steps for reel.js. There may be thousands of both, and of variables, so every
 * text and list is sent once, in a pool, and a scene as its differences from an earlier one.
 */
final class Reel {
  /** Texts, numbers, and lists of the indices of earlier entries. */
  private final Map<Object, Integer> pool = new LinkedHashMap<>();

  private final Map<Listing, NavigableSet<Integer>> lines = new LinkedHashMap<>();
  private final List<Listing> files = new ArrayList<>();
  private final List<Scene> scenes = new ArrayList<>();
  private final List<List<Integer>> frames = new ArrayList<>();

  /** Adds the next scene; {@code base} is the index of one like it, or -1. */
  void add(Scene scene, int base) {
    List<Integer> frame = new ArrayList<>(List.of(base));
    List<Object> before = base < 0 ? List.of() : parts(scenes.get(base));
    List<Object> parts = parts(scene);
    for (int i = 0; i < parts.size(); i++) {
      if (base < 0 || !parts.get(i).equals(before.get(i))) {
        frame.add(i);
        frame.add(id(parts.get(i)));
      }
    }
    scenes.add(scene);
    frames.add(frame);
  }

  /** The pool's index of a step. */
  int step(Event event, Film.Shot shot, String token) {
    return id(
        List.of(
            event.thread(),
            event.label(),
            shot.action(),
            shot.variable(),
            shot.target(),
            place(shot.position()),
            event.returns() ? Words.ending(event) : "",
            event.crashed() ? 1 : 0,
            event.starts() ? 1 : 0,
            Words.result(event),
            token));
  }

  /** The pool's index of a text, a number, a part of a scene or a list of those. */
  int id(Object value) {
    Object flat = flat(value);
    Object entry = flat instanceof List<?> list ? list.stream().map(this::id).toList() : flat;
    return pool.computeIfAbsent(entry, added -> pool.size());
  }

  /** The lines that threads stand on or run, by listing, in the order of the listings' numbers. */
  Map<Listing, NavigableSet<Integer>> lines() {
    return lines;
  }

  /** All that has been added, and a view's own data. */
  String element(Map<String, ?> own) {
    Map<String, Object> data = new HashMap<>(own);
    data.put("threads", Names.threads(scenes.get(0).threads().size()));
    data.put("files", files.stream().map(Listing::name).toList());
    data.put("frames", frames);
    data.put("pool", List.copyOf(pool.keySet()));
    return Json.element(data);
  }

  private static List<Object> parts(Scene scene) {
    List<Object> parts = new ArrayList<>();
    parts.add(scene.boxes());
    parts.addAll(scene.threads());
    parts.addAll(scene.variables());
    return parts;
  }

  private Object flat(Object value) {
    if (value instanceof Scene.Slot slot) {
      return List.of(slot.name(), slot.value(), slot.target());
    } else if (value instanceof Scene.Box box) {
      return List.of(box.label(), box.fields());
    } else if (value instanceof Scene.Actor actor) {
      return List.of(
          actor.status(),
          actor.phase().name().toLowerCase(Locale.ROOT),
          actor.stack().stream().map(this::place).toList(),
          actor.locals(),
          actor.buffer());
    }
    return value;
  }

  private List<Integer> place(@Nullable Position position) {
    if (position == null) {
      return List.of();
    }
    if (!lines.containsKey(position.listing())) {
      files.add(position.listing());
    }
    lines.computeIfAbsent(position.listing(), added -> new TreeSet<>()).add(position.line());
    return List.of(files.indexOf(position.listing()), position.line());
  }
}
