/** Collections of unboxed numbers, which Java's own library lacks. */
@NullMarked
package linework.collections;

import org.jspecify.annotations.NullMarked;
