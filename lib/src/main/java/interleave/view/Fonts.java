package interleave.view;

import interleave.internal.Install;
import java.awt.Font;
import java.awt.font.FontRenderContext;

/** Java finds out that a machine has no fonts only when it first measures text, and obscurely. */
final class Fonts {
  /** Says so in one sentence, with the fix. */
  static final class Missing extends IllegalStateException {
    private static final long serialVersionUID = 1;

    Missing(Throwable cause) {
      super(
          "Java finds no font to draw with: install fontconfig and a font ("
              + Install.FONTS.advice()
              + ") and restart the kernel.",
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
