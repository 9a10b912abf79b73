package interleave.internal.grading.intake;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The students that the things in one folder belong to. */
record Roster(Platform platform, List<Student> students, List<String> notes) {
  private static final String CLONES = "-submissions";

  /** Empty if no platform named most of the folders and archives. */
  static Optional<Roster> ofPlatform(String folder, List<Node> nodes) throws IOException {
    Map<Platform, List<Claim>> claims = new LinkedHashMap<>();
    // Canvas's names are the least peculiar, so it loses a tie.
    claims.put(Platform.MOODLE, Moodle.claims(nodes));
    claims.put(Platform.BLACKBOARD, Blackboard.claims(nodes));
    claims.put(Platform.BRIGHTSPACE, Brightspace.claims(nodes));
    claims.put(Platform.CANVAS, Canvas.claims(nodes));
    Map.Entry<Platform, List<Claim>> most =
        Collections.max(claims.entrySet(), Comparator.comparingInt(each -> each.getValue().size()));
    Set<Node> claimed = new HashSet<>();
    most.getValue().forEach(claim -> claimed.add(claim.part().node()));
    List<Node> strays = nodes.stream().filter(node -> !claimed.contains(node)).toList();
    if (claimed.size() > strays.stream().filter(Roster::holdsFiles).count()) {
      return Optional.of(new Roster(most.getKey(), Claim.students(most.getValue()), notes(strays)));
    }
    return ofGitHub(folder, nodes);
  }

  /** {@code slug-submissions/slug-login/}. A row keeps the name of its repository. */
  private static Optional<Roster> ofGitHub(String folder, List<Node> nodes) throws IOException {
    List<Node> repositories = nodes.stream().filter(Node::isFolder).toList();
    String prefix =
        folder.endsWith(CLONES) ? folder.substring(0, folder.length() - CLONES.length()) + "-" : "";
    String named = prefix;
    if (prefix.isEmpty() || repositories.stream().noneMatch(r -> r.name().startsWith(named))) {
      prefix = clonesPrefix(repositories);
    }
    if (prefix.isEmpty()) {
      return Optional.empty();
    }
    List<Node> rows = nodes.stream().filter(Roster::holdsFiles).toList();
    List<Node> strays = nodes.stream().filter(node -> !holdsFiles(node)).toList();
    return Optional.of(
        new Roster(Platform.GITHUB_CLASSROOM, students(rows, prefix), notes(strays)));
  }

  /** In a folder that was renamed: what the names of two or more clones start with, or "". */
  private static String clonesPrefix(List<Node> folders) throws IOException {
    String common = folders.size() < 2 ? "" : folders.get(0).name();
    for (Node folder : folders) {
      while (!folder.name().startsWith(common)) {
        common = common.substring(0, common.length() - 1);
      }
    }
    String prefix = common.substring(0, common.lastIndexOf('-') + 1);
    for (Node folder : prefix.isEmpty() ? List.<Node>of() : folders) {
      if (folder.name().substring(prefix.length()).matches("\\d*")
          || folder.children().stream().noneMatch(node -> node.name().equals(".git"))) {
        return "";
      }
    }
    return prefix;
  }

  /** Each thing is a student's, and names the row, unless it is a list or a README. */
  static Roster plain(List<Node> nodes) {
    Map<Boolean, List<Node>> stray =
        nodes.stream()
            .collect(
                Collectors.partitioningBy(
                    node ->
                        !node.isFolder()
                            && node.name()
                                .matches(
                                    "(?is)index\\.html|readme(\\.md|\\.txt)?|.*\\.([ct]sv|xlsx?)")));
    return new Roster(
        Platform.PLAIN,
        students(stray.getOrDefault(false, List.of()), ""),
        notes(stray.getOrDefault(true, List.of())));
  }

  static boolean holdsFiles(Node node) {
    return node.isFolder() || FileNames.isArchive(node.name());
  }

  private static List<Student> students(List<Node> uploads, String beforeLogin) {
    Map<String, Long> counts =
        uploads.stream()
            .collect(Collectors.groupingBy(node -> Student.key(stem(node)), Collectors.counting()));
    List<Student> students = new ArrayList<>();
    for (Node upload : uploads) {
      boolean shared = counts.getOrDefault(Student.key(stem(upload)), 0L) > 1;
      String label = shared ? upload.name() : stem(upload);
      String name = FileNames.withoutArchive(upload.name());
      boolean login = !beforeLogin.isEmpty() && name.startsWith(beforeLogin);
      name = login ? name.substring(beforeLogin.length()) : name;
      students.add(
          new Student(
              label,
              Student.fileName(label, shared, unique(upload)),
              name,
              login ? name : "",
              Optional.empty(),
              List.of(Part.whole(upload)),
              shared
                  ? List.of("Another submission has the same name. Each has its own row.")
                  : List.of()));
    }
    return students;
  }

  private static String stem(Node upload) {
    String name = upload.name();
    return FileNames.isZip(name) ? name.substring(0, name.length() - ".zip".length()) : name;
  }

  /** The name as in a URI, which tells apart even names that the locale cannot decode. */
  private static String unique(Node upload) {
    if (upload.onDisk().isPresent()) {
      return upload.onDisk().get().toUri().getRawPath().replaceAll(".*/(?=.)", "");
    }
    StringBuilder text = new StringBuilder();
    for (byte b : upload.name().getBytes(StandardCharsets.UTF_8)) {
      boolean kept = b > 0 && (Character.isLetterOrDigit(b) || "-_.!~*'():@&=+$,;".indexOf(b) >= 0);
      text.append(kept ? Character.toString(b) : "%%%02X".formatted(b));
    }
    return text + (upload.isFolder() ? "/" : "");
  }

  /** Brightspace's index is the platform's own. */
  static List<String> notes(List<Node> strays) {
    return strays.stream()
        .filter(node -> !node.name().equalsIgnoreCase("index.html"))
        .map(node -> node.name() + " belongs to no student, and was not graded.")
        .toList();
  }
}
