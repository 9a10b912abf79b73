package interleave.internal.grading.handout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The three-way merge of one notebook's cells. No text of the student's is changed or dropped. */
final class CellMerge {
  private final Base base;
  private final List<Cell> theirs;
  private final Pairing pairing;
  private final List<Cell> cells;
  private int offers;

  /** Changes the cells of {@code mine}, and may put those of {@code theirs} among them. */
  CellMerge(Base base, List<Cell> mine, List<Cell> theirs) {
    this.base = base;
    this.theirs = theirs;
    this.pairing = new Pairing(base, mine, theirs);
    this.cells = new ArrayList<>(mine);
    cells.removeIf(pairing::isRetired);
    if (isInBaseOrder()) {
      followTheirOrder();
    }
    int next = 0;
    for (Cell their : theirs) {
      Optional<Cell> my = pairing.mine(their);
      next = my.isPresent() ? merge(my.get(), their) : add(their, next);
    }
    // Only the instructor's cells may have the instructor's ids.
    Set<String> ids = theirs.stream().map(Cell::id).collect(Collectors.toSet());
    cells.stream()
        .filter(cell -> isOwn(cell) && ids.contains(cell.id()))
        .forEach(cell -> cell.setId(""));
  }

  List<Cell> cells() {
    return cells;
  }

  /** How many of the instructor's changes could only be offered. */
  int offers() {
    return offers;
  }

  /** Returns the place for the instructor's next cell. */
  private int merge(Cell my, Cell their) {
    String before = pairing.before(their).orElse("");
    if (my.fingerprint().equals(before) || my.fingerprint().equals(their.fingerprint())) {
      if (!my.fingerprint().equals(their.fingerprint())
          || !my.source().strip().equals(their.source().strip())) {
        my.takeText(their);
      }
      withdrawOffer(their);
    } else if (!their.fingerprint().equals(before)) {
      withdrawOffer(their);
      cells.add(cells.indexOf(my) + 1, Offer.ofChanged(their));
      offers++;
    }
    my.setId(their.id());
    my.takeMetadata(their);
    int next = cells.indexOf(my) + 1;
    return next < cells.size() && !cells.get(next).note(Offer.NOTE).isEmpty() ? next + 1 : next;
  }

  private int add(Cell their, int place) {
    Optional<String> before = pairing.before(their);
    if (before.isEmpty()) {
      cells.add(aboveOwnClasses(their, place), their);
      return place + 1;
    }
    if (before.get().equals(their.fingerprint())) {
      return place;
    }
    Cell offer = Offer.ofDeleted(their);
    cells.add(place, offer);
    cells.removeIf(cell -> !cell.equals(offer) && Offer.isUntouched(cell, their));
    offers++;
    return cells.indexOf(offer) + 1;
  }

  private void withdrawOffer(Cell their) {
    cells.removeIf(cell -> Offer.isUntouched(cell, their));
  }

  /** A new starter cell below the student's own class of that name would replace it when run. */
  private int aboveOwnClasses(Cell their, int place) {
    Set<String> names = classes(their);
    for (int i = 0; i < place && !their.exercise().isEmpty(); i++) {
      Cell cell = cells.get(i);
      if (!theirs.contains(cell)
          && !base.has(cell)
          && !Collections.disjoint(names, classes(cell))) {
        return i;
      }
    }
    return place;
  }

  private static Set<String> classes(Cell cell) {
    return cell.isCode()
        ? Pattern.compile("\\b(?:class|record|interface|enum)\\s+(\\w+)")
            .matcher(cell.source())
            .results()
            .map(head -> head.group(1))
            .collect(Collectors.toSet())
        : Set.of();
  }

  private boolean isOwn(Cell cell) {
    return pairing.theirs(cell).isEmpty() && !theirs.contains(cell);
  }

  /** False if the student moved cells, or there is no telling. */
  private boolean isInBaseOrder() {
    List<String> ids =
        cells.stream().flatMap(my -> pairing.theirs(my).flatMap(pairing::baseId).stream()).toList();
    return !ids.isEmpty()
        && base.cells().keySet().stream().filter(ids::contains).toList().equals(ids);
  }

  /** A cell that the student added stays below the one that it was below. */
  private void followTheirOrder() {
    Map<Cell, Integer> ranks = new HashMap<>();
    int rank = -1;
    for (Cell my : cells) {
      rank = pairing.theirs(my).map(theirs::indexOf).orElse(rank);
      ranks.put(my, rank);
    }
    cells.sort(Comparator.comparing(my -> ranks.getOrDefault(my, 0)));
  }
}
