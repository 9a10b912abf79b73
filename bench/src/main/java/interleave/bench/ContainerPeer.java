package interleave.bench;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jetbrains.kotlinx.lincheck.Actor;

/**
 * Lincheck's model checker on containers of {@link Samples}, each its own specification. Lincheck
 * rewrites the classes of the JVM that it runs in, so it gets one of its own.
 */
final class ContainerPeer {
  private static final String REFUTED = "refuted: ";

  private ContainerPeer() {}

  /** The median seconds that it takes to find nothing wrong with a container in {@code classes}. */
  static double seconds(Path classes, String name) throws IOException, InterruptedException {
    return LincheckPeer.median(run(classes, List.of(name)));
  }

  /** The containers that it refutes within so many schedules each. */
  static Set<String> refuted(Path classes, int schedules) throws IOException, InterruptedException {
    return run(classes, List.of("all", String.valueOf(schedules)))
        .lines()
        .filter(line -> line.startsWith(REFUTED))
        .map(line -> line.substring(REFUTED.length()))
        .collect(Collectors.toSet());
  }

  private static String run(Path classes, List<String> args)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(Bench.java(List.of()));
    command.addAll(
        List.of(
            "-cp",
            classes + File.pathSeparator + System.getProperty("java.class.path"),
            ContainerPeer.class.getName()));
    command.addAll(args);
    return Subprocess.median(1, command).output();
  }

  /** Takes the name of one to time, or "all" and a number of schedules. */
  public static void main(String[] args) throws IOException {
    for (Samples.Row row : Samples.containers()) {
      if (args[0].equals("all") && refutes(row, Integer.parseInt(args[1]))) {
        System.out.println(REFUTED + row.name());
      } else if (args[0].equals(row.name())) {
        System.out.println(LincheckPeer.MEDIAN + Timing.median(1, 3, () -> pass(row)));
      }
    }
    System.exit(0);
  }

  private static void pass(Samples.Row row) {
    if (refutes(row, LincheckPeer.SCHEDULES)) {
      throw new IllegalStateException("Lincheck refuted " + row.name());
    }
  }

  private static boolean refutes(Samples.Row row, int schedules) {
    Class<?> face;
    try {
      face = Class.forName(row.name() + "Face");
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(row.name() + " has not been compiled.", e);
    }
    List<List<Actor>> threads =
        row.calls().stream()
            .map(calls -> calls.stream().map(call -> actor(face, call)).toList())
            .toList();
    return LincheckPeer.refutes(face, face, threads, schedules);
  }

  private static Actor actor(Class<?> face, List<String> call) {
    Method method =
        Arrays.stream(face.getMethods())
            .filter(each -> each.getName().equals(call.get(0)))
            .findFirst()
            .orElseThrow();
    return new Actor(method, call.stream().skip(1).map(Integer::valueOf).toList());
  }
}
