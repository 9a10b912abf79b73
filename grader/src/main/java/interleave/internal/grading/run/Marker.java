package interleave.internal.grading.run;

import interleave.internal.grading.exercise.Rejected;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.rules.Answers;
import java.util.List;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.LauncherDiscoveryRequest;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs a suite's JUnit tests on one answer, in this JVM. {@link Sandbox} does it in another. */
public final class Marker {
  private static final Launcher LAUNCHER = launcher();

  private Marker() {}

  /** Grades a file, with no limit on the time and memory that this JVM spends on it. */
  public static synchronized Result grade(Suite suite, SourceFile answer) {
    try {
      return run(suite, Answers.load(answer, suite.rules()), false);
    } catch (Rejected e) {
      return Result.zero(suite, e.reason());
    }
  }

  /** If {@code untilLoss}, nothing is drawn, and no test is run after one has refuted it. */
  static Result run(Suite suite, Class<?> answer, boolean untilLoss) {
    Outcomes outcomes = new Outcomes(suite, untilLoss);
    run(
        suite.load().stream().map(DiscoverySelectors::selectClass).toList(),
        new Answer(answer, suite.rules()),
        outcomes);
    return outcomes.result();
  }

  static void run(List<? extends DiscoverySelector> tests, Answer answer, Outcomes outcomes) {
    LauncherDiscoveryRequest request =
        LauncherDiscoveryRequestBuilder.request()
            .enableImplicitConfigurationParameters(false)
            .selectors(tests)
            .build();
    answer.during(() -> LAUNCHER.execute(request, outcomes), outcomes::enough);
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
