package interleave.grader;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * What a {@code @Test} method of a {@link Grader} is worth: all of it if it passes, else nothing.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Points {
  /** The points. A test worth 0 can still be needed by others. */
  int value();

  /**
   * The test methods that must pass too for these points to count; what they need in turn does not
   * matter. A lock that does nothing is free from deadlock, so that test needs mutual exclusion.
   */
  String[] needs() default {};
}
