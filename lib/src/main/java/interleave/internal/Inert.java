package interleave.internal;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** A void method that only keeps house for natively run code. The interpreter skips it. */
@Retention(RetentionPolicy.CLASS)
public @interface Inert {}
