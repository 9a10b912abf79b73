package interleave.internal.grading.handout;

import static java.nio.charset.StandardCharsets.UTF_8;

import interleave.internal.TextFiles;
import interleave.internal.grading.exercise.EarlierStubs;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.exercise.Links;
import interleave.internal.grading.exercise.Rejected;
import interleave.internal.grading.exercise.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Brings in the files that are taken or kept whole: all but the notebooks and the jars. */
final class FileUpdate {
  private final Disk disk;
  private final Incoming incoming;
  private final Manifest manifest;
  private final Report report;

  FileUpdate(Disk disk, Incoming incoming, Manifest manifest, Report report) {
    this.disk = disk;
    this.incoming = incoming;
    this.manifest = manifest;
    this.report = report;
  }

  /** A folder is an exercise once it has settings, so they come last. */
  void exercise(String folder, String answer) throws IOException {
    String settings = folder + Exercise.SETTINGS;
    boolean isNew = !disk.has(settings);
    if (!isNew) {
      retireOtherGraders(folder, answer);
    }
    rememberStub(folder);
    answer(answer, folder + Exercise.SAVED_STUB);
    for (String path : incoming.paths()) {
      if (path.startsWith(folder)
          && !path.endsWith(Ipynb.SUFFIX)
          && !path.equals(answer)
          && !path.equals(settings)) {
        file(path);
      }
    }
    retire(folder);
    file(settings);
    if (isNew) {
      report.newExercise(folder);
    }
  }

  /** An exercise with two graders would stop every command, so it is none for the moment. */
  private void retireOtherGraders(String folder, String answer) throws IOException {
    for (String name : Tree.files(disk.file(folder), subfolder -> false)) {
      String path = folder + name;
      if (name.endsWith("Grader.java") && !incoming.paths().contains(path)) {
        remove(folder + Exercise.SETTINGS);
        remove(path);
        String old = path.replaceFirst("Grader\\.java$", ".java");
        if (disk.read(old).filter(mine -> !manifest.handedOut(old, mine)).isPresent()
            && !disk.has(answer)) {
          report.attention(
              "Your %s is kept, but the exercise now asks for %s: move your answer there."
                  .formatted(old, answer));
        }
      }
    }
  }

  /** Only a stub that was handed out: a student may have typed an answer into stub.txt. */
  private void rememberStub(String folder) throws IOException {
    String path = folder + Exercise.SAVED_STUB;
    Optional<byte[]> old = disk.read(path).filter(stub -> manifest.handedOut(path, stub));
    if (old.isPresent() && !Fingerprint.alike(old.get(), incoming.content(path))) {
      String text = EarlierStubs.with(disk.file(folder), SourceFile.read(disk.file(path)));
      disk.put(folder + EarlierStubs.FILE, text.getBytes(UTF_8));
    }
  }

  private void answer(String path, String savedStub) throws IOException {
    byte[] stub = incoming.content(path);
    Optional<byte[]> mine = disk.read(path);
    if (mine.isPresent() && Fingerprint.alike(mine.get(), stub)) {
      return;
    }
    if (mine.isEmpty() || manifest.handedOut(path, mine.get())) {
      disk.replace(path, mine, stub);
      report.changed(path);
    } else if (isCorrected(savedStub)) {
      if (isReformattedStub(path, savedStub)) {
        disk.backUp(path, mine.get());
        disk.replace(path, mine, stub);
        report.changed(path);
      } else {
        report.attention(
            "Your %s is kept, but its stub was corrected: compare it with stub.txt beside it."
                .formatted(path));
      }
    }
  }

  private boolean isCorrected(String savedStub) throws IOException {
    String last = manifest.files().get(savedStub);
    if (last == null) {
      last = disk.read(savedStub).map(Fingerprint::of).orElse("");
    }
    return !last.equals(incoming.fingerprints().get(savedStub));
  }

  /** Whether the answer differs from the old stub only in white space or in its encoding. */
  private boolean isReformattedStub(String path, String savedStub) throws IOException {
    Optional<byte[]> old = disk.read(savedStub);
    if (old.isEmpty()
        || (manifest.files().containsKey(savedStub) && !manifest.handedOut(savedStub, old.get()))) {
      return false;
    }
    try {
      return SourceFile.read(disk.file(path)).sameAs(SourceFile.read(disk.file(savedStub)));
    } catch (Rejected unreadable) {
      return false;
    }
  }

  void file(String path) throws IOException {
    byte[] content = incoming.content(path);
    if (path.endsWith(".md") && OmittedLinks.areIn(new String(content, UTF_8))) {
      content = restoreLinks(path, new String(content, UTF_8)).getBytes(UTF_8);
    }
    file(path, content);
  }

  /** A student's change stays until the instructor changes the file too. Then it is backed up. */
  void file(String path, byte[] content) throws IOException {
    Optional<byte[]> mine = disk.read(path);
    if (mine.isPresent() && Fingerprint.alike(mine.get(), content)) {
      return;
    }
    if (mine.isEmpty() || manifest.handedOut(path, mine.get())) {
      disk.replace(path, mine, content);
      report.changed(path);
    } else if (Fingerprint.of(content).equals(manifest.files().get(path))) {
      report.kept(path);
    } else {
      String backup = disk.backUp(path, mine.get());
      disk.replace(path, mine, content);
      report.replaced(path, backup);
    }
  }

  /** The handout may lack what a link leads to, while the student has it from an earlier week. */
  String restoreLinks(String path, String markdown) {
    return OmittedLinks.restore(markdown, disk.file(Tree.folderOf(path)), Files::exists);
  }

  /** Removes from this folder what the handout no longer has, unless the student changed it. */
  void retire(String folder) throws IOException {
    for (String path : manifest.paths()) {
      if (path.startsWith(folder)
          && !path.contains("..")
          && !path.endsWith(Ipynb.SUFFIX)
          && !incoming.paths().contains(path)
          // Another exercise may show the same figure.
          && Links.imageType(Path.of(path)).isEmpty()
          && disk.read(path).filter(mine -> manifest.handedOut(path, mine)).isPresent()) {
        remove(path);
      }
    }
  }

  private void remove(String path) throws IOException {
    Optional<byte[]> mine = disk.read(path);
    if (mine.isPresent()) {
      if (!manifest.handedOut(path, mine.get())) {
        report.replaced(path, disk.backUp(path, mine.get()));
      }
      disk.delete(path);
      report.changed(path);
    }
  }

  /** Lists what either handout left out and the student still lacks. */
  void omitted() throws IOException {
    Set<String> names = new TreeSet<>();
    if (disk.has(Kit.OMITTED)) {
      names.addAll(TextFiles.read(disk.file(Kit.OMITTED)).lines().toList());
    }
    if (incoming.paths().contains(Kit.OMITTED)) {
      names.addAll(new String(incoming.content(Kit.OMITTED), UTF_8).lines().toList());
    }
    Kit kit = new Kit(disk.file(""));
    names.removeIf(
        name -> name.isBlank() || Files.exists(kit.folder(name).resolve(Exercise.SETTINGS)));
    if (names.isEmpty()) {
      disk.delete(Kit.OMITTED);
    } else {
      disk.put(Kit.OMITTED, (String.join("\n", names) + "\n").getBytes(UTF_8));
    }
  }
}
