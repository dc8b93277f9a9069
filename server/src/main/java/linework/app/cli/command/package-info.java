/**
 * The subcommands, one to a file, and their arguments. Start at {@link Linework}, which lists them.
 * They read arguments and word results, and the other packages do the work.
 */
@NullMarked
package linework.app.cli.command;

import org.jspecify.annotations.NullMarked;
