package interleave.internal.grading.run;

import interleave.internal.grading.exercise.Rejected;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.rules.Answers;
import java.util.function.Supplier;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs a suite's JUnit tests on one answer, in this JVM. {@link Sandbox} does it in another. */
public final class Marker {
  private Marker() {}

  /** Grades a file that is trusted not to exhaust the heap. */
  public static synchronized Result grade(Suite suite, SourceFile answer) {
    try {
      return run(suite, Answers.load(Answers.compile(answer), suite.rules()), () -> "");
    } catch (Rejected e) {
      return Result.zero(suite, e.reason());
    }
  }

  /** Grades a class that is already loaded, whose bytecode cannot be checked. */
  public static synchronized Result grade(Suite suite, Class<?> answer) {
    try {
      Answers.check(answer);
      return run(suite, answer, () -> "");
    } catch (Rejected e) {
      return Result.zero(suite, e.reason());
    }
  }

  static Result run(Suite suite, Class<?> answer, Supplier<String> printed) {
    LauncherDiscoveryRequest request =
        LauncherDiscoveryRequestBuilder.request()
            .enableImplicitConfigurationParameters(false)
            .selectors(suite.load().stream().map(DiscoverySelectors::selectClass).toList())
            .build();
    Outcomes outcomes = new Outcomes(suite, printed);
    new Answer(answer, suite.rules()).during(() -> launcher().execute(request, outcomes));
    return outcomes.result();
  }

  /** Nothing is picked up from the class path, so the tests run alike wherever this is called. */
  private static Launcher launcher() {
    return LauncherFactory.create(
        LauncherConfig.builder()
            .enableTestEngineAutoRegistration(false)
            .enableLauncherSessionListenerAutoRegistration(false)
            .enableLauncherDiscoveryListenerAutoRegistration(false)
            .enablePostDiscoveryFilterAutoRegistration(false)
            .enableTestExecutionListenerAutoRegistration(false)
            .addTestEngines(new JupiterTestEngine())
            .build());
  }
}
