package interleave.internal.monitor;

import interleave.history.Call;
import java.util.List;

/** What is wrong with a run, in a sentence, and the calls at fault. */
public record Finding(String sentence, List<Call> culprits) {}
