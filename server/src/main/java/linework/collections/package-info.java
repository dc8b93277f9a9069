/** What Java's own collections lack: unboxed numbers, lazy lists, and binary search by a test. */
@NullMarked
package linework.collections;

import org.jspecify.annotations.NullMarked;
