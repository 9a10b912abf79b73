package interleave.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * An exception that escaped from a call.
 *
 * @param text its class and message
 * @param fault whether it is a failed assertion or one that the JVM raised, and so never meant
 */
public record Crash(String text, @Nullable Position position, boolean fault) {
  @Override
  public String toString() {
    return position == null ? text : text + " (" + position + ")";
  }
}
