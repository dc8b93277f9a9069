/** What Java's own collections lack: unboxed numbers, lazy lists, and binary search by a test. */
@NullMarked
package linework.base.collections;

import org.jspecify.annotations.NullMarked;
