package interleave.bench;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jetbrains.kotlinx.lincheck.Actor;

/** Lincheck's model checker on a container of {@link Samples}, which is its own specification. */
final class ContainerPeer {
  private ContainerPeer() {}

  /** Takes a folder for classes and a container's name, and prints the median time. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    Samples.Row row =
        Samples.containers().stream()
            .filter(each -> each.name().equals(args[1]))
            .findFirst()
            .orElseThrow();
    Class<?> face =
        Samples.compile(Path.of(args[0]), List.of(row.name())).loadClass(row.name() + "Face");
    double seconds =
        Timing.median(
            1,
            3,
            () -> {
              if (refutes(face, row, LincheckPeer.SCHEDULES)) {
                throw new IllegalStateException("Lincheck refuted " + row.name());
              }
            });
    System.out.println(LincheckPeer.MEDIAN + seconds);
    System.exit(0);
  }

  static boolean refutes(Class<?> face, Samples.Row row, int schedules) {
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
