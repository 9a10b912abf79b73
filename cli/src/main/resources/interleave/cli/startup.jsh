// Runs before a notebook's first cell. An import in a later cell can reset variables, so every
// import is here. Both kernels add java.io, java.util and java.util.concurrent themselves.
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.*;
import java.util.stream.*;
import org.jfree.chart.JFreeChart;
import tech.tablesaw.api.*;
import interleave.*;
import interleave.check.*;
import interleave.explore.*;
import interleave.grader.Homework;
import interleave.history.*;
import interleave.live.*;
import interleave.locks.*;
import interleave.memory.*;
import interleave.pitfalls.*;
import interleave.queues.*;
import interleave.registers.*;
import interleave.snapshots.*;
import interleave.view.*;
import static interleave.check.Spec.next;
import static interleave.explore.Property.*;
import static interleave.history.Op.*;

// The two kernels have one API under two names, which interleave.cli.Kernel fills in below.
{
  var kernel = KERNEL;
  for (Class<?> type : interleave.cli.kernel.Pictures.types()) {
    kernel.getRenderer().createRegistration(type).register((value, context) ->
        interleave.cli.kernel.Pictures.render(value).forEach(context.getOutputContainer()::putData));
  }
  interleave.cli.kernel.ProgressBar.install((id, bundle, first) -> {
    var data = new DISPLAY_DATA();
    bundle.forEach(data::putData);
    data.setDisplayId(id);
    if (first) kernel.getIO().display.display(data);
    else kernel.getIO().display.updateDisplay(data);
  });
}

// The kernels' own display returns an id, which a cell that ends with it would print.
void display(Object value) {
  KERNEL.display(KERNEL.getRenderer().render(value == null ? "null" : value));
}
