package interleave.internal.grading.intake;

import interleave.internal.TextFiles;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.Rejected;
import interleave.internal.grading.exercise.Snippets;
import interleave.internal.grading.exercise.SourceFile;
import interleave.internal.grading.rules.HelperFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Looks at each file of an upload, and keeps the answers in it. */
final class Finder {
  private static final int MAX_KEPT_MIB = 8;
  private static final int MAX_PAGE_BYTES = 512 * 1024;
  private static final Pattern NOTEBOOK = Pattern.compile("\\W*\\{\\s*\"cells\"");

  /** The kit's own texts, pictures and answers, any of which may show an answer's class. */
  private static final Pattern KITS =
      Pattern.compile(
          "(?:^|/)(?:docs/[^/]+\\.(?:md|png|svg)$|notebooks/.*\\.(?:png|svg|jpg)$"
              + "|exercises/src/[^/]+/(?:solution/|wrong/|hidden/|(?:README|hints)\\.md$"
              + "|.*\\.(?:png|svg|jpg)$))");

  private final Recognizer recognizer;
  private final Map<String, Versions> versions = new HashMap<>();
  private final Notes notes = new Notes();
  private final Notes unread = new Notes();
  private final Notes refusals = new Notes();
  private final HandedOut handedOut = new HandedOut();
  private final HelperFiles helpers = new HelperFiles();
  private long kept;

  Finder(List<Exercise> exercises) {
    this.recognizer = new Recognizer(exercises);
    exercises.forEach(exercise -> versions.put(exercise.name(), new Versions(exercise)));
  }

  Versions versions(Exercise exercise) {
    return Objects.requireNonNull(versions.get(exercise.name()));
  }

  /** The copy with the classes that it needs from other files. */
  Copy withHelpers(Copy copy) {
    return new Copy(copy.path(), helpers.joined(copy.path(), copy.source()));
  }

  /** Once every answer has its helpers: notes the Java files that are left over. */
  void noteUnused() {
    helpers
        .unused()
        .forEach(path -> notes.add(path + " was not graded: it is no answer, and none uses it."));
  }

  /** What was passed over, and may hold an answer. */
  List<String> notes() {
    return Stream.concat(refusals().stream(), notes.list().stream()).toList();
  }

  /** The files that could not be read, each with the reason. */
  List<String> refusals() {
    return refusals.list();
  }

  /** What was passed over, and matters only if an answer is missing. */
  List<String> unread() {
    return unread.list();
  }

  HandedOut handedOut() {
    return handedOut;
  }

  void note(String note) {
    notes.add(note);
  }

  /** How many characters of answers it has found. */
  long kept() {
    return kept;
  }

  void refused(String note) {
    refusals.add(note);
  }

  void comment(String ofZip) {
    handedOut.comment(ofZip);
  }

  void document(String path) {
    if (!KITS.matcher(path).find()) {
      unread.add(path + " is in a format that cannot be graded.");
    }
  }

  /** {@code in} can go back to a mark. */
  void file(String path, Saved saved, InputStream in) throws IOException {
    String name = FileNames.last(path);
    handedOut.path(path);
    if (KITS.matcher(path).find() || recognizer.isSolution(path)) {
      if (recognizer.isAnswersName(name) && path.endsWith("/solution/" + name)) {
        unread.add("An exercise's solution/ folder is the kit's, and never counts.");
      }
    } else if (FileNames.isNotebook(name)
        || NOTEBOOK.matcher(new String(Archives.head(in), StandardCharsets.UTF_8)).lookingAt()) {
      keep(path, saved, recognizer.inNotebook(NotebookCode.read(in)));
    } else if (FileNames.isJava(name) && !isPage(name)) {
      java(path, saved, Snippets.of(SourceFile.read(name, in).text()));
    } else {
      other(path, saved, in);
    }
  }

  private static boolean isPage(String name) {
    return name.matches("(?is).*\\.x?html?");
  }

  private void java(String path, Saved saved, Snippets code) {
    if (keep(path, saved, recognizer.inText(path, code, true))) {
      return;
    }
    if (!recognizer.isNobodys(path, code)) {
      count(path, code.text());
      helpers.add(path, code);
    }
  }

  private void other(String path, Saved saved, InputStream in) throws IOException {
    String name = FileNames.last(path);
    int limit = isPage(name) ? MAX_PAGE_BYTES : SourceFile.MAX_BYTES;
    byte[] bytes = in.readNBytes(limit + 1);
    if (bytes.length > limit) {
      unread.add("%s is larger than %d KiB, and was not read.".formatted(path, limit / 1024));
      return;
    }
    StringWriter decoded = new StringWriter();
    try {
      TextFiles.open(new ByteArrayInputStream(bytes)).transferTo(decoded);
    } catch (IOException notText) {
      document(path);
      return;
    }
    String text = isPage(name) ? Pasted.ofHtml(decoded.toString()) : decoded.toString();
    if (name.equals(Exercise.SAVED_STUB)) {
      keep(path, saved, recognizer.inSavedStub(Snippets.of(text)));
      return;
    }
    boolean answers =
        text.contains("class")
            && keep(path, saved, recognizer.inText(path, Snippets.of(Pasted.code(text)), false));
    boolean alone = !saved.part().node().isFolder() && saved.depth() == 1;
    if (!answers
        && (alone || recognizer.isAnswersName(name))
        && !name.startsWith(Blackboard.RECEIPT)) {
      unread.add(path + " holds no answer.");
    }
  }

  private void count(String path, String text) {
    if (kept > MAX_KEPT_MIB << 20) {
      throw new Rejected("An upload's answers may have at most " + MAX_KEPT_MIB + " MiB in all.");
    }
    kept += path.length() + text.length();
  }

  /** Returns whether there was any. */
  private boolean keep(String path, Saved saved, List<Recognizer.Match> matches) {
    for (Recognizer.Match match : matches) {
      count(path, match.source().text());
      versions(match.exercise())
          .add(new Copy(path + match.where(), match.source()), saved, match.kind());
    }
    return !matches.isEmpty();
  }
}
