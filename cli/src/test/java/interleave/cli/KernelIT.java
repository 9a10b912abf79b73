package interleave.cli;

import static org.assertj.core.api.Assertions.assertThat;

import interleave.internal.Trees;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class KernelIT {
  @Test
  void anInstalledKernelWorksAfterTheKitHasMovedAndLostItsBuild() throws Exception {
    Kit kit = Kit.unpack();
    Path prefix = Kit.folder();
    Run.expect(0, kit.bare("kernel", "install", "--prefix", prefix));
    Run.expect(0, kit.bare("kernel", "install", "--prefix", prefix));
    Path moved = Files.move(kit.dir(), kit.dir().resolveSibling("moved"));
    Trees.delete(moved.resolve("runtime"));
    assertThat(prefix.resolve("share/jupyter/labextensions/interleave/static/entry.js")).exists();

    ProcessBuilder session = Kit.python("kernel_session.py", moved);
    session.environment().put("JUPYTER_PATH", prefix.resolve("share/jupyter").toString());
    Run.expect(0, session);
  }

  @Test
  void notebooksNamesTheFailingCellAndChangesNoFile() throws Exception {
    Path folder = Kit.folder();
    String wrong = "Scenario.lock(LockOne::new).script(\"L|L\").explore().expect(\"correct\")";
    Path notebook = Kit.notebook(folder.resolve("a.ipynb"), List.of("# Title", "1 + 1", wrong));
    String before = Files.readString(notebook);
    Kit kit = Kit.unpack();

    Run run = Run.expect(1, kit.course("notebooks", folder));
    assertThat(run.out()).containsPattern("FAILED +[\\d.]+ s .*a\\.ipynb");
    assertThat(run.err())
        .contains("a.ipynb, cell 3 (code cell 2)", wrong, "AssertionError: Expected correct");
    assertThat(notebook).hasContent(before);

    Files.writeString(notebook, before.substring(0, before.length() / 2));
    assertThat(Run.expect(2, kit.course("notebooks", notebook)).err())
        .contains("a.ipynb is not a valid notebook");
  }

  @Test
  void notebooksThatShareAJvmShareNoNamesAndOutliveEachOthersFailures() throws Exception {
    Path folder = Kit.folder();
    String mark = "System.setProperty(\"seen\", \"yes\");";
    Kit.notebook(folder.resolve("1.ipynb"), List.of("class Mine {} int mine = 1;", mark));
    Kit.notebook(
        folder.resolve("2.ipynb"), List.of("assert System.getProperty(\"seen\") != null;", "mine"));
    Kit.notebook(folder.resolve("3.ipynb"), List.of("Catalog.scenario(\"peterson\").explore()"));

    Run run = Run.expect(1, Kit.unpack().course("notebooks", "--one-jvm", folder));
    assertThat(run.out()).contains("2 passed, 1 failed");
    assertThat(run.err()).contains("2.ipynb, cell 2 (code cell 2)", "cannot find symbol");
  }
}
