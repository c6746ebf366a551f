package io.ulsync.steps.glue.phrase;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Documents a step for {@code ulsync steps}, for the manual, and for the hint beside a mistyped
 * step.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Phrase {
  String THE_PATTERN = "(the pattern)";

  /** The example of a step without parameters is its pattern, and need not be given. */
  String example() default THE_PATTERN;

  String meaning();
}
