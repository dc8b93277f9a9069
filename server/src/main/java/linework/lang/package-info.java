/**
 * The {@link linework.lang.Language} interface. Below it are what front ends share, in {@code
 * parse} and {@code check}, and a package for each language.
 */
@NullMarked
package linework.lang;

import org.jspecify.annotations.NullMarked;
