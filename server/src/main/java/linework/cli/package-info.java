/**
 * The {@code linework} command: its arguments, its messages and its exit status. Each subcommand is
 * one file, and the work itself is done by the other packages.
 */
@NullMarked
package linework.cli;

import org.jspecify.annotations.NullMarked;
