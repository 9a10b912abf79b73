package interleave.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a class must and must not reach. Each student tries it, so groups and ACLs count. */
record HubAccess(List<HubAccount> students) {
  private static final String CLOSED = "[ ! -x \"$path\" ]";

  /** In a sticky folder such as /tmp, nobody can replace what belongs to another. */
  private static final String CHANGEABLE =
      "[ -O \"$path\" ] || { [ -w \"$path\" ] && { [ ! -k \"$path\" ] || [ $# = 1 ]; }; }";

  /** Refuses names without an account, and names that share one. */
  static HubAccess of(List<String> names) throws InterruptedException {
    List<HubAccount> students = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    for (String name : names) {
      HubAccount.find(name).ifPresentOrElse(students::add, () -> missing.add(name));
    }
    if (!missing.isEmpty()) {
      throw new UserError(
          "This machine has no account for %s: make each with useradd --create-home NAME and passwd NAME, or mend the roster."
              .formatted(String.join(", ", missing)));
    }
    Map<Long, String> owners = new HashMap<>();
    for (HubAccount student : students) {
      String other = owners.put(student.uid(), student.name());
      if (other != null) {
        throw new UserError(
            "%s and %s have the same user id, so each could read the other's work."
                .formatted(other, student.name()));
      }
    }
    return new HubAccess(students);
  }

  /** The whole kit must be closed: Git's files and built zips hold the solutions too. */
  void requireHidden(Path kit) throws IOException, InterruptedException {
    for (HubAccount student : students) {
      if (first(student, CLOSED, kit).isEmpty()) {
        throw new UserError(
            "%s can enter the kit, which holds the solutions. Close it: chmod 700 '%s'"
                .formatted(student.name(), kit.toString().replace("'", "'\\''")));
      }
    }
  }

  /** Why some student cannot run this program or enter this folder, if that is so. */
  Optional<String> obstacle(Path path) throws IOException, InterruptedException {
    for (HubAccount student : students) {
      Optional<String> closed = first(student, CLOSED, path);
      if (closed.isPresent()) {
        return Optional.of(closed.get() + " is closed to " + student.name());
      }
    }
    return Optional.empty();
  }

  void requireOpen(String what, Path path, String fix) throws IOException, InterruptedException {
    Optional<String> obstacle = obstacle(path);
    if (obstacle.isPresent()) {
      throw new UserError(
          "Students cannot use %s %s, because %s: %s.".formatted(what, path, obstacle.get(), fix));
    }
  }

  /** Root runs the programs in the hub's folder, so no student may be able to replace them. */
  void requireSafe(Path folder) throws IOException, InterruptedException {
    for (HubAccount student : students) {
      Optional<String> open = first(student, CHANGEABLE, folder);
      if (open.isPresent()) {
        throw new UserError(
            "%s can change %s, and root runs the hub from there: choose a folder such as /srv/interleave."
                .formatted(student.name(), open.get()));
      }
    }
  }

  /** The first path on the way from / to the target that passes the shell's test. */
  private static Optional<String> first(HubAccount student, String test, Path target)
      throws IOException, InterruptedException {
    List<Path> way = new ArrayList<>();
    for (Path path = real(target); path != null; path = path.getParent()) {
      way.add(0, path);
    }
    String script =
        "for path; do if [ -e \"$path\" ] && { %s; }; then printf %%s \"$path\"; break; fi; shift; done";
    HubAccount.Reply reply = student.run(script.formatted(test), way.toArray());
    if (!reply.succeeded) {
      throw new UserError(
          "Cannot work as " + student.name() + ": " + String.join(" ", reply.messages));
    }
    return Optional.of(new String(reply.output, UTF_8)).filter(path -> !path.isEmpty());
  }

  /** Without links, also if its last parts do not exist yet. */
  static Path real(Path path) throws IOException {
    Path absolute = path.toAbsolutePath();
    Path parent = absolute.getParent();
    return Files.exists(absolute) || parent == null
        ? absolute.toRealPath()
        : real(parent).resolve(absolute.getFileName()).normalize();
  }
}
