package interleave.internal.grading.mutation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ListingTest {
  @Test
  void readsEntriesThatShareOrContinueAReason() {
    Listing listing =
        Listing.parse(
            """
            # A comment.
            A.java f: a < b => a <= b
                B.java g: x.write(1); => nothing
              Reason: They are never equal,
                as the statement says.

            A.java f: 1 => 2
            reason: Any number will do.
            """);
    assertThat(listing.faults()).isEmpty();
    assertThat(listing.names().values())
        .containsExactly(
            "A.java f: a < b => a <= b", "B.java g: x.write(1); => nothing", "A.java f: 1 => 2");
  }

  @Test
  void refusesAnEntryWithoutAReasonAndStrayText() {
    Listing listing =
        Listing.parse(
            "A.java f: 1 => 2\n reason:\nA.java f: 2 => 3\n reason: So.\n\nwhat\nreason: Alone.\nA.java f: 3 => 4");
    assertThat(listing.names().values()).containsExactly("A.java f: 2 => 3");
    assertThat(listing.faults())
        .containsExactly(
            "mutants.txt, line 1: There is no reason for A.java f: 1 => 2",
            "mutants.txt, line 6: Expected \"File.java method: before => after\" or \"reason: why\", not: what",
            "mutants.txt, line 7: This reason has no mutant on the line above it.",
            "mutants.txt, line 8: There is no reason for A.java f: 3 => 4");
  }
}
