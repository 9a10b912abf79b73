package interleave.internal.search;

import interleave.internal.model.Node;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The first state in which a search met each kind of data race. */
public final class Races {
  /** Two threads are about to race in a state. */
  public record Sighting(int state, int one, int other) {}

  private final List<Sighting> sightings = new ArrayList<>();
  private final BitSet places = new BitSet();
  private final Set<List<Integer>> forms = new HashSet<>();

  /** Nearest to the start first. Several may be on one field. */
  public List<Sighting> sightings() {
    return sightings;
  }

  void look(int state, Node[] nodes, int threads) {
    for (int one = 0; one < threads; one++) {
      Node node = nodes[one];
      boolean placed = node.spot() < Node.PLACES;
      if (node.spot() == Node.NOWHERE || (placed && places.get((int) node.spot()))) {
        continue;
      }
      for (int other = one + 1; other < threads; other++) {
        if (node.racesWith(nodes[other]) && (placed || forms.add(List.of(one, node.form())))) {
          if (placed) {
            places.set((int) node.spot());
          }
          sightings.add(new Sighting(state, one, other));
          break;
        }
      }
    }
  }
}
