package interleave.view;

import java.awt.Font;
import java.awt.font.FontRenderContext;

/** Java finds out that a machine has no fonts only when it first measures text, and obscurely. */
final class Fonts {
  /** Says so in one sentence, with the fix. */
  static final class Missing extends IllegalStateException {
    private static final long serialVersionUID = 1;

    Missing(Throwable cause) {
      super(
          "Java finds no font to draw with: install fontconfig and a font (on Debian or Ubuntu,"
              + " sudo apt install fontconfig fonts-dejavu-core) and restart the kernel.",
          cause);
    }
  }

  private Fonts() {}

  static void require() {
    try {
      new Font(Font.SANS_SERIF, Font.PLAIN, 12)
          .getStringBounds("x", new FontRenderContext(null, true, true));
    } catch (RuntimeException | LinkageError | InternalError e) {
      throw new Missing(e);
    }
  }
}
