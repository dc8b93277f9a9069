/**
 * L-systems as plain data, and what can be known of one without expanding it. The checker and the
 * running program share this, so they agree on how many lines a depth makes.
 */
@NullMarked
package linework.lsystem;

import org.jspecify.annotations.NullMarked;
