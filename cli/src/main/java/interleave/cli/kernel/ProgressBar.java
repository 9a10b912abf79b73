package interleave.cli.kernel;

import interleave.internal.Markup;
import interleave.internal.Meter;
import java.util.Map;
import java.util.UUID;

/** A long job's progress as one output that is redrawn in place and emptied at the end. */
public final class ProgressBar implements Meter.Display {
  /** A kernel's way to show an output, or to replace the one with this id. */
  public interface Screen {
    void draw(String id, Map<String, String> bundle, boolean first);
  }

  private final Screen screen;
  private String id = "";

  private ProgressBar(Screen screen) {
    this.screen = screen;
  }

  /** Draws the library's progress on this screen from now on. */
  public static void install(Screen screen) {
    Meter.install(() -> new ProgressBar(screen));
  }

  @Override
  public void show(String label, double fraction) {
    boolean first = id.isEmpty();
    if (first) {
      id = UUID.randomUUID().toString();
    }
    long percent = Math.round(100 * fraction);
    String html =
        "<label class=\"tex2jax_ignore mathjax_ignore\"><progress max=\"100\" value=\""
            + percent
            + "\"></progress> "
            + Markup.escape(label)
            + "</label>";
    screen.draw(id, Map.of("text/html", html, "text/plain", percent + "% " + label), first);
  }

  @Override
  public void clear() {
    screen.draw(id, Map.of("text/plain", ""), false);
  }
}
