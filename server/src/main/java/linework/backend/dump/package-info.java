/**
 * Shows each stage of the compiler as text, for people who want to see how a program is understood.
 * The command line and the editor both come in through {@link linework.backend.dump.Dump}.
 */
@NullMarked
package linework.backend.dump;

import org.jspecify.annotations.NullMarked;
