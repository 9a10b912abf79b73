package interleave.internal.grading.handout;

import interleave.internal.TextFiles;
import interleave.internal.grading.exercise.Exercise;
import interleave.internal.grading.exercise.GradingException;
import interleave.internal.grading.exercise.Kit;
import interleave.internal.grading.exercise.Notebook;
import interleave.internal.grading.exercise.NotebookAnswers;
import interleave.internal.grading.exercise.Resources;
import interleave.internal.grading.exercise.Starter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes the notebooks and Markdown files that were copied into a handout fit to go out. */
public final class Pages {
  private Pages() {}

  /** Call it when all other files are in {@code root}. Returns what the instructor should know. */
  public static List<String> finish(Path root, Kit kit) throws IOException {
    List<String> notes = new ArrayList<>();
    List<Exercise> exercises = kit.exercises();
    Map<String, String> starters = new HashMap<>();
    for (Exercise exercise : exercises) {
      // With no stub.txt the answer file is the stub, and it was only checked if it goes out.
      boolean known = exercise.hasSavedStub() || !new Kit(root).omits(exercise.name());
      starters.put(
          exercise.name(),
          known ? Starter.cell(exercise) : "// This exercise is not part of your handout.");
    }
    boolean detours = false;
    for (String path : Tree.files(root)) {
      Path file = root.resolve(path);
      Path folder = root.resolve(Tree.folderOf(path));
      if (path.endsWith(Ipynb.SUFFIX)) {
        Ipynb notebook = notebook(file, path);
        // An instructor's outputs may show a solution at work.
        notebook.clearOutputs();
        for (String name : resetStarters(notebook, starters)) {
          notes.add(
              "The starter cell of %s in %s differs from the stub. The handout has the stub in it."
                  .formatted(name, path));
        }
        notebook.editMarkdown(text -> OmittedLinks.redirect(text, folder, root));
        notebook.setCells(notebook.cells());
        notebook.setBase(Base.of(path, notebook));
        Files.write(file, notebook.bytes());
        detours |= notebook.cells().stream().anyMatch(cell -> OmittedLinks.areIn(cell.source()));
        notes.addAll(answersLeftIn(file, path, exercises));
      } else if (path.endsWith(".md")) {
        String text = OmittedLinks.redirect(TextFiles.read(file), folder, root);
        if (OmittedLinks.areIn(text)) {
          Files.writeString(file, text);
          detours = true;
        }
      }
    }
    if (detours) {
      TextFiles.write(
          root.resolve(OmittedLinks.PAGE),
          out -> out.append(Resources.text(Pages.class, "omitted.md")));
    }
    return notes;
  }

  /** Other cells are the instructor's lesson, so they are not changed. */
  private static List<String> answersLeftIn(Path file, String path, List<Exercise> exercises)
      throws IOException {
    Notebook notebook = Notebook.parse(Files.readString(file));
    List<String> notes = new ArrayList<>();
    for (Exercise exercise : exercises) {
      NotebookAnswers.in(notebook, exercise).stream()
          .filter(answer -> exercise.hasSavedStub() && !exercise.isStub(answer.source()))
          .findFirst()
          .ifPresent(
              answer ->
                  notes.add(
                      "Cell %d of %s goes out, and its class %s looks like an answer to %s."
                          .formatted(answer.cell(), path, answer.className(), exercise)));
    }
    return notes;
  }

  static Ipynb notebook(Path file, String path) throws IOException {
    return Ipynb.parse(Files.readAllBytes(file))
        .orElseThrow(() -> new GradingException(path + " is not a valid notebook."));
  }

  /** Puts these texts into their exercises' starter cells, and names those that differed. */
  static List<String> resetStarters(Ipynb notebook, Map<String, String> starters) {
    List<String> edited = new ArrayList<>();
    for (Cell cell : notebook.cells()) {
      String starter = starters.get(cell.exercise());
      if (starter != null && !cell.source().strip().equals(starter.strip())) {
        edited.add(cell.exercise());
        cell.setSource(starter);
      }
    }
    return edited;
  }
}
