/**
 * The {@code linework} command, which starts at {@link Main}. Its subcommands are in {@code
 * command}, what it prints is in {@code terminal}, and {@code startup} makes it start sooner.
 */
@NullMarked
package linework.app.cli;

import org.jspecify.annotations.NullMarked;
