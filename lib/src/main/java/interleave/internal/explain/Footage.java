package interleave.internal.explain;

import interleave.internal.model.Film;
import interleave.internal.model.Machine;
import interleave.internal.model.Move;
import interleave.internal.model.Scene;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is shown of each step of a run. That costs more than the search for the run, so a long
 * one keeps its machine, and is filmed only when somebody looks.
 */
final class Footage {
  private final List<Scene> scenes = new ArrayList<>();
  private final List<Film.Shot> shots = new ArrayList<>();
  private final List<Turn> turns = new ArrayList<>();
  private final int length;
  private @Nullable Runnable filming;

  Footage(Machine machine, List<Move> moves) {
    length = moves.size();
    List<Move> run = List.copyOf(moves);
    filming = () -> film(machine, run);
    if (length <= Story.LONG) {
      develop();
    }
  }

  List<Scene> scenes() {
    return view(scenes, length + 1);
  }

  List<Film.Shot> shots() {
    return view(shots, length);
  }

  List<Turn> turns() {
    return view(turns, length);
  }

  private synchronized void develop() {
    if (filming != null) {
      filming.run();
      filming = null;
    }
  }

  private void film(Machine machine, List<Move> moves) {
    int[] state = machine.initial();
    Film film = machine.film(state);
    scenes.add(film.scene());
    for (Move move : moves) {
      Film.Shot shot = film.advance(move);
      shots.add(shot);
      turns.add(Turns.of(machine, state, move, shot));
      scenes.add(film.scene());
      state = machine.after(state, move);
    }
  }

  private <T> List<T> view(List<T> items, int size) {
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        develop();
        return items.get(index);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }
}
