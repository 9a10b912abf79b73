package interleave.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interleave.Catalog;
import interleave.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PuzzleTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"lock-one", "lock-two", "peterson-swapped", "srsw-forgetful", "turn-over-safe"})
  void aGameIsWonExactlyIfItsScheduleReplaysToAViolation(String name) {
    Scenario scenario = Catalog.scenario(name);
    Puzzle puzzle = scenario.puzzle();
    Random random = new Random(1);
    for (int game = 0; game < 40; game++) {
      List<String> tokens = new ArrayList<>();
      Puzzle.State state = puzzle.states().get(0);
      while (!state.moves().isEmpty() && tokens.size() < 30) {
        Puzzle.Move move = state.moves().get(random.nextInt(state.moves().size()));
        tokens.add(move.token());
        state = puzzle.states().get(move.target());
      }
      assertThat(scenario.replay(String.join(" ", tokens)).violated())
          .as("%s", tokens)
          .isEqualTo(state.won().isPresent());
    }
    Trace shortest = scenario.explore().counterexample().orElseThrow();
    assertThat(puzzle.shortest()).isEqualTo(shortest.cycleStart().orElse(shortest.steps().size()));
  }

  @Test
  void aCorrectLockCannotBeBroken() {
    Puzzle puzzle = Catalog.scenario("peterson").script("L|L").puzzle();
    assertThat(puzzle.shortest()).isEqualTo(-1);
    assertThat(puzzle.states()).allMatch(state -> state.won().isEmpty());
  }

  @Test
  void aPuzzleTooLargeForAPageIsRefused() {
    assertThatThrownBy(() -> Catalog.scenario("filter").script("L|L|L|L").puzzle())
        .hasMessageContaining("more than 4,000 states");
  }
}
