package interleave.live;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CastTest {
  @Test
  void aLateLookAtAnEarlierRoundsThreadUsesUpNoId() {
    Cast cast = new Cast(0);
    Thread earlier = cast.begin(() -> {}, (thread, thrown) -> {});
    cast.begin(() -> {}, (thread, thrown) -> {});

    cast.escort(earlier);

    assertThat(cast.id(new Thread(() -> {}))).isZero();
  }
}
