package interleave.cli;

import interleave.live.ExperimentException;
import interleave.live.Stress;
import interleave.memory.MisuseException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the jcstress tests and prints how often each outcome was seen. */
@Command(
    name = "stress",
    mixinStandardHelpOptions = true,
    description = "Test the constructions on this machine's hardware, with jcstress.",
    footer = "Exits 1 on a forbidden outcome, or if a test did not run although it had the cores.")
final class StressCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "NAME",
      arity = "0..*",
      description = "Tests to run, such as peterson or plain-peterson. Default: all.")
  private String[] names = {};

  @Option(
      names = "--quick",
      description = "One short run of each test, not one under each of the JVM's compilers.")
  private boolean quick;

  @Override
  public Integer call() {
    System.err.println(
        "Running jcstress: about " + (quick ? "20 seconds." : "15 seconds for each test."));
    try {
      Stress result = quick ? Stress.run(names) : Stress.runThoroughly(names);
      System.out.println(result);
      return result.passed() ? 0 : 1;
    } catch (MisuseException e) {
      throw new UserError(String.valueOf(e.getMessage()));
    } catch (ExperimentException e) {
      System.err.println(e.getMessage());
      return 1;
    }
  }
}
