package splitter.wrong;

import interleave.memory.Memory;
import interleave.memory.Register;
import java.util.List;

/** A correct splitter, but its steps grow with the number of threads. */
public class ReadsEveryFlag {
  private final Memory memory;
  private final List<Register<Boolean>> here;

  public ReadsEveryFlag(Memory memory) {
    this.memory = memory;
    here = memory.perThread("here", false);
  }

  public String split() {
    int me = memory.me();
    here.get(me).write(true);
    for (int k = 0; k < memory.threads(); k++) {
      if (k != me && here.get(k).read()) {
        return k < me ? "right" : "down";
      }
    }
    return "stop";
  }
}
