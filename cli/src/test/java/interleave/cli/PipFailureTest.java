package interleave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class PipFailureTest {
  private static final String RETRY =
      "WARNING: Retrying (Retry(total=0)) after connection broken by 'NewConnectionError(...)': /a/";
  private static final String NO_VERSIONS =
      "ERROR: Could not find a version that satisfies the requirement a==1 (from versions: none)";
  private static final String NO_MATCH = "ERROR: No matching distribution found for a==1";
  private static final String UNPACKING = "Installing collected packages: a";

  @Test
  void anIndexThatDoesNotAnswerIsTheNetworksFault() {
    assertThat(failure(1, RETRY, NO_VERSIONS, NO_MATCH)).hasMessageContaining("check the network");
    assertThat(
            failure(
                2,
                "Collecting a==1",
                "ERROR: Exception:",
                "pip._vendor.urllib3.exceptions.ReadTimeoutError: Read timed out."))
        .hasMessageContaining("check the network");
  }

  @Test
  void aRetryThatPipGotPastIsNotTheCause() {
    assertThat(failure(1, RETRY, "Collecting b==1", NO_VERSIONS, NO_MATCH))
        .hasMessage("pip could not install A: No matching distribution found for a==1 (see log).");
    assertThat(failure(1, RETRY, NO_VERSIONS.replace("none", "2"), NO_MATCH))
        .hasMessageContaining("No matching distribution");
  }

  @Test
  void otherCausesAreNamed() {
    assertThat(failure(1, UNPACKING, "ERROR: Cannot uninstall a 1, RECORD file not found."))
        .hasMessage(
            "pip could not install A: Cannot uninstall a 1, RECORD file not found (see log).");
    assertThat(failure(1, RETRY, "ERROR: OSError: [Errno 28] No space left on device"))
        .hasMessageContaining("No space left on device");
    assertThat(failure(1, "ERROR: Cannot install a and b", "ERROR: ResolutionImpossible: for help"))
        .hasMessageContaining("Cannot install a and b");
    assertThat(failure(1, RETRY + " CERTIFICATE_VERIFY_FAILED", NO_VERSIONS, NO_MATCH))
        .hasMessageContaining("certificate");
    assertThat(failure(137, UNPACKING)).hasMessageContaining("status 137");
  }

  @Test
  void onlyARefusalBeforeUnpackingChangedNothing() {
    assertThat(failure(1, NO_MATCH).changedNothing()).isTrue();
    assertThat(failure(1, UNPACKING, "ERROR: Operation cancelled").changedNothing()).isFalse();
    assertThat(failure(137, "Collecting a==1").changedNothing()).isFalse();
  }

  private static PipFailure failure(int status, String... lines) {
    return new PipFailure("A", status, List.of(lines), Path.of("log"));
  }
}
