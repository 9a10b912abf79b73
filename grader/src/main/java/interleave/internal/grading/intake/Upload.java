package interleave.internal.grading.intake;

import interleave.internal.grading.exercise.Rejected;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.apache.commons.compress.MemoryLimitException;

/** Goes through the folders and archives of one student, and shows each file to a finder. */
final class Upload {
  private static final DateTimeFormatter ATTEMPT =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss");

  private final Limits limits = new Limits();
  private final Finder finder;

  private Upload(Finder finder) {
    this.finder = finder;
  }

  /** Whatever is wrong with the upload ends up in the finder's notes. */
  static void read(List<Part> parts, Finder finder) {
    Upload upload = new Upload(finder);
    boolean attempts = parts.stream().map(Part::attempt).distinct().count() > 1;
    // If a limit is reached, the last attempt and the loose files should have been read.
    Comparator<Part> lastFirst =
        Comparator.comparing((Part part) -> part.attempt().orElse(LocalDateTime.MIN)).reversed();
    Comparator<Part> order = lastFirst.thenComparing(part -> FileNames.isArchive(part.name()));
    for (Part part : parts.stream().sorted(order).toList()) {
      String attempt =
          attempts ? part.attempt().map(time -> ATTEMPT.format(time) + "/").orElse("") : "";
      String path = attempt + part.name();
      Saved saved = new Saved(part, List.of());
      upload.guarded(path, () -> upload.walk(path, part.node(), saved));
    }
  }

  private record Step(String path, Node node) {}

  private void walk(String top, Node start, Saved saved) {
    Deque<Step> steps = new ArrayDeque<>(List.of(new Step(top, start)));
    List<Step> archives = new ArrayList<>();
    while (!steps.isEmpty()) {
      Step step = steps.remove();
      if (step.node.isLink()) {
        finder.note(step.path + " is a link or a device, and was not read.");
      } else if (step.node.isFolder()) {
        guarded(step.path, () -> steps.addAll(inside(step)));
      } else if (FileNames.isArchive(step.path)) {
        archives.add(step);
      } else {
        file(step.path, step.node, saved);
      }
    }
    archives.forEach(step -> file(step.path, step.node, saved));
  }

  private List<Step> inside(Step folder) throws IOException {
    String prefix =
        folder.path.isEmpty() || folder.path.endsWith("/") ? folder.path : folder.path + "/";
    List<Node> children = folder.node.children();
    children.forEach(child -> limits.list());
    return children.stream()
        .filter(
            node -> !FileNames.isPassedOver(prefix + node.name() + (node.isFolder() ? "/" : "")))
        .map(node -> new Step(prefix + node.name(), node))
        .toList();
  }

  private void file(String path, Node node, Saved around) {
    limits.look();
    Saved saved = around.inside(path, node.stamp());
    guarded(
        path,
        () -> {
          if (FileNames.isDocument(path)) {
            finder.document(path);
            return;
          }
          try (InputStream in = new BufferedInputStream(limits.metered(node.open()))) {
            if (FileNames.isArchive(path) || Archives.startsOne(Archives.head(in))) {
              limits.enter(around.depth(), node.size());
              Archives.read(node, in, limits, new Contents(path, saved));
            } else {
              finder.file(path, saved, in);
            }
          }
        });
  }

  private final class Contents implements Archives.Visitor {
    private final String archive;
    private final Saved saved;

    Contents(String archive, Saved saved) {
      this.archive = archive;
      this.saved = saved;
    }

    @Override
    public void file(Entry entry) {
      Upload.this.file(archive + "/" + entry.name(), entry, saved);
    }

    @Override
    public void comment(String text) {
      finder.comment(text);
    }

    @Override
    public void note(String text) {
      finder.note("In " + archive + ", " + text);
    }
  }

  private interface Reading {
    void run() throws IOException;
  }

  /** A bad file costs only itself. Decoders throw all kinds of exceptions on damaged input. */
  private void guarded(String path, Reading reading) {
    long before = finder.kept();
    String reason;
    try {
      reading.run();
      return;
    } catch (Rejected e) {
      reason = e.reason();
    } catch (MemoryLimitException e) {
      reason = "It needs too much memory to unpack.";
    } catch (IOException | RuntimeException e) {
      String cause = e.getMessage() == null ? e.getClass().getSimpleName() : e.getMessage();
      reason = "It is damaged, encrypted or unreadable: " + cause.replaceFirst("\\.?$", ".");
    }
    finder.refused(
        (path.isEmpty() ? "The submission" : path)
            + (finder.kept() > before ? " was read only in part. " : " was refused. ")
            + reason);
  }
}
