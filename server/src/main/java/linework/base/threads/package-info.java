/**
 * Threads for work that recurses as deeply as a program nests. An ordinary thread's stack is too
 * small to walk a sum of thousands of terms. {@link linework.base.threads.Cancellation} stops such
 * work.
 */
@NullMarked
package linework.base.threads;

import org.jspecify.annotations.NullMarked;
