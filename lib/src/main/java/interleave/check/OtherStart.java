package interleave.check;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An initial value that turns a verdict round.
 *
 * @param objects the objects that would have to start with it
 * @param value a number, a Boolean or a word; null for nil
 * @param javaCall the specification that starts so, such as {@code Specs.register(5)}
 */
public record OtherStart(List<String> objects, @Nullable Object value, String javaCall) {}
