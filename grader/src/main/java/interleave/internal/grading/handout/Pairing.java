package interleave.internal.grading.handout;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;

/**
 * Finds which of the student's cells stands for which of the instructor's. Ids tell, unless a tool
 * dropped them or a cell was cut and pasted; then the starter's mark or the text does.
 */
final class Pairing {
  private static final double ALIKE = 0.6;

  private final List<Cell> mine;
  private final List<Cell> theirs;
  private final Base base;

  /** For each of the instructor's cells, the id that it had in the base. */
  private final Map<Cell, String> baseIds = new HashMap<>();

  private final Map<Cell, Cell> mineFor = new HashMap<>();
  private final Map<Cell, Cell> theirsFor = new HashMap<>();

  Pairing(Base base, List<Cell> mine, List<Cell> theirs) {
    this.base = base;
    this.mine = mine;
    this.theirs = theirs;
    findInBase();
    // Of two cells with one id, the one that is as it was handed out is the instructor's.
    pair((my, their) -> hasId(my, their) && hasText(my, their));
    pair(this::hasId);
    boolean idsLost = mineFor.size() * 2 < theirs.size();
    pair((my, their) -> !my.exercise().isEmpty() && my.exercise().equals(their.exercise()));
    pair(this::hasText);
    if (idsLost) {
      pair((my, their) -> my.note(Offer.NOTE).isEmpty() && resemble(my, their));
    }
  }

  Optional<Cell> mine(Cell their) {
    return Optional.ofNullable(mineFor.get(their));
  }

  Optional<Cell> theirs(Cell my) {
    return Optional.ofNullable(theirsFor.get(my));
  }

  /** The fingerprint that the instructor's cell had when the student got it, if they did. */
  Optional<String> before(Cell their) {
    return baseId(their).map(base.cells()::get);
  }

  Optional<String> baseId(Cell their) {
    return Optional.ofNullable(baseIds.get(their));
  }

  /** Whether the instructor removed this cell, and the student never changed it. */
  boolean isRetired(Cell my) {
    return !theirsFor.containsKey(my)
        && !baseIds.containsValue(my.id())
        && my.fingerprint().equals(base.cells().get(my.id()));
  }

  private void findInBase() {
    Map<String, String> left = new LinkedHashMap<>(base.cells());
    for (Cell their : theirs) {
      if (left.remove(their.id()) != null) {
        baseIds.put(their, their.id());
      }
    }
    for (Cell their : theirs) {
      if (!baseIds.containsKey(their)) {
        left.keySet().stream()
            .filter(
                id -> their.fingerprint().equals(left.get(id)) || wasStarter(id, their.exercise()))
            .findFirst()
            .ifPresent(id -> baseIds.put(their, id));
        baseId(their).ifPresent(left::remove);
      }
    }
  }

  private boolean wasStarter(String id, String exercise) {
    return !exercise.isEmpty()
        && mine.stream().anyMatch(my -> my.id().equals(id) && my.exercise().equals(exercise));
  }

  private void pair(BiPredicate<Cell, Cell> fit) {
    for (Cell their : theirs) {
      for (Cell my : mine) {
        if (!mineFor.containsKey(their) && !theirsFor.containsKey(my) && fit.test(my, their)) {
          mineFor.put(their, my);
          theirsFor.put(my, their);
        }
      }
    }
  }

  private boolean hasId(Cell my, Cell their) {
    return my.id().equals(their.id()) || my.id().equals(baseIds.get(their));
  }

  private boolean hasText(Cell my, Cell their) {
    String fingerprint = my.fingerprint();
    return fingerprint.equals(their.fingerprint()) || fingerprint.equals(before(their).orElse(""));
  }

  private static boolean resemble(Cell one, Cell other) {
    Set<String> shared = words(one);
    Set<String> all = words(other);
    shared.retainAll(all);
    all.addAll(words(one));
    return one.type().equals(other.type()) && shared.size() > ALIKE * all.size();
  }

  private static Set<String> words(Cell cell) {
    return new HashSet<>(List.of(cell.source().split("(?U)\\W+", -1)));
  }
}
