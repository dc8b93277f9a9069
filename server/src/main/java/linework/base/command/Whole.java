package linework.base.command;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Refuses a number with a fraction, which an {@code int} or {@code long} would otherwise drop. A
 * {@code long}, such as a seed, then keeps all of its 64 bits, and may also come as a string of
 * digits, since JavaScript rounds a number above 2^53.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Whole {}
